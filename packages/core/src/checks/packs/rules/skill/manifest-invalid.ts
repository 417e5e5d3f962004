import * as z from "zod/mini";
import { type Context, fileTarget, type Problem, Skip, type Target } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import type { SchemaIssue } from "../../../../parse/schema-issues.js";
import { lineIn, type SourceFile } from "../../../../parse/source-file.js";
import { asList, asObject, type JsonObject, valueAt } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import { RESERVED_PLUGIN_NAME } from "../../../clients/claude/facts.js";
import { manifestShapes, sourceShape } from "../../../clients/claude/shapes/plugin.js";
import { asProblem, issuesIn } from "../../../clients/fields.js";
import { faultIn, MANIFEST_SHAPES } from "../../manifest.js";
import { packsOf } from "../../packs.js";
import { definePackRule, packsIn } from "../../scopes.js";
import { manifests } from "../listings.js";

interface Manifest extends Target {
  readonly shape: keyof typeof MANIFEST_SHAPES;
  readonly file?: SourceFile;
}

function allManifests(context: Context): Manifest[] {
  const { tree } = context.project;
  const { marketplaces, plugins } = packsOf(context.project).plugins;
  const as = (shape: Manifest["shape"], file: SourceFile | undefined): Manifest[] =>
    file ? [{ ...fileTarget(file), shape }] : [];
  const absent = packsIn(context).flatMap(({ layout: { manifest: path } }): Manifest[] =>
    path === undefined || tree.hasFile(path) ? [] : [{ subject: path, path, shape: "profile" }],
  );
  return [
    ...absent,
    ...manifests(context).flatMap((item) => (item instanceof Skip ? [] : as("profile", item.file))),
    ...marketplaces.flatMap((file) => as("marketplace", file)),
    ...plugins.flatMap(({ manifest }) => as("plugin", manifest)),
  ];
}

const PARTS = ["commands", "agents", "skills", "hooks", "outputStyles", "themes"];

const ISSUES = z.array(z.object({ path: z.array(z.union([z.string(), z.number()])), message: z.string() }));

function shapeIssues(file: SourceFile, data: JsonObject, shape: "plugin" | "marketplace"): readonly SchemaIssue[] {
  return file.derive<readonly SchemaIssue[]>({ name: `faults of a ${shape}`, schema: ISSUES }, () => {
    const hasPluginRoot = valueAt(data, ["metadata", "pluginRoot"]) !== undefined;
    const entries = shape === "marketplace" ? asList(data.plugins).map(asObject) : [];
    return [
      ...issuesIn(data, [], manifestShapes()[shape]),
      ...entries.flatMap(({ source }, n) =>
        issuesIn(data, ["plugins", n, "source"], sourceShape(source, hasPluginRoot)),
      ),
    ];
  });
}

function* marketplaceIssues(file: SourceFile, data: JsonObject, { project }: Context): Generator<SchemaIssue> {
  yield* shapeIssues(file, data, "marketplace");
  const names = new Set<unknown>();
  for (const [n, { name }] of asList(data.plugins).map(asObject).entries()) {
    if (typeof name === "string" && names.has(name))
      yield { path: ["plugins", n, "name"], message: `an earlier entry is called ${quote(name)} too` };
    names.add(name);
  }
  const renames = asObject(data.renames);
  for (const [name, target] of Object.entries(renames))
    if (typeof target === "string" && !names.has(target) && !Object.hasOwn(renames, target))
      yield {
        path: ["renames", name],
        message: `${quote(name)} is renamed to ${quote(target)}, which no entry is called`,
      };
  for (const { manifest, entries } of packsOf(project).plugins.plugins)
    for (const { keyPath, data: entry } of entries.filter((one) => one.file === file)) {
      const part = PARTS.find((key) => entry[key] !== undefined);
      if (manifest && entry.strict === false && part !== undefined)
        yield {
          path: [...keyPath, "strict"],
          message: `with strict: false the entry alone defines the plugin, so it cannot have ${part} while ${manifest.path} exists`,
        };
    }
}

function reservedName(file: SourceFile, { name, author }: JsonObject): Problem[] {
  if (typeof name !== "string" || !RESERVED_PLUGIN_NAME.test(name) || /anthropic/i.test(JSON.stringify(author ?? "")))
    return [];
  const message = `the name ${quote(name)} is reserved for Anthropic, so claude plugin validate refuses it`;
  return [
    {
      item: "reserved name",
      severity: "advisory",
      at: jsonPlace(file, ["name"]),
      message,
      hint: "Choose a name that does not start with claude or anthropic.",
    },
  ];
}

export const manifestInvalid = definePackRule({
  code: "MANIFEST_INVALID",
  severity: "error",
  label: "CRITICAL",
  isQuick: true,
  revision: 2,
  summary: "Every manifest parses, and is one that its reader accepts.",
  details:
    "plugin.json and marketplace.json are held to what Claude Code loads: the required keys, the types of the known ones, names, paths that start with `./` and stay inside the plugin, each kind of `source`, no entry's name twice, and no parts in a `strict: false` entry whose plugin has a manifest. Unknown keys are fine. A layout's manifests need `skills` (a list, or `mandatory` and `optional`) and `agents`. A file that does not parse gets one finding, and the rules that need it skip.",
  appliesTo: allManifests,
  check: ({ path, file, shape }, context) => {
    if (!file) return [{ at: lineIn(path), message: "the manifest does not exist", hint: "Restore it." }];
    const { data } = parseJson(file);
    if (!data || shape === "profile") return [faultIn(file, MANIFEST_SHAPES[shape]) ?? []].flat();
    const issues = shape === "plugin" ? shapeIssues(file, data, shape) : [...marketplaceIssues(file, data, context)];
    return [
      ...issues.map((issue) =>
        asProblem(issue, (keys) => jsonPlace(file, keys), "Correct it, or Claude Code does not load the plugin."),
      ),
      ...(shape === "plugin" ? reservedName(file, data) : []),
    ];
  },
});
