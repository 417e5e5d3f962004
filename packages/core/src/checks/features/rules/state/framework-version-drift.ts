import { type Context, defineRule, fileTarget, type Problem, type RecordFile, Skip } from "../../../../engine/rule.js";
import { jsonPlace, parseJson } from "../../../../parse/json.js";
import type { SourceFile } from "../../../../parse/source-file.js";
import { asNumber, asObject, asText, type JsonObject } from "../../../../support/values.js";
import { count } from "../../../../support/words.js";
import { sharedPath } from "../../record-paths.js";
import { phaseRoutes } from "../../routing.js";
import { featureSettings } from "../../settings.js";

/** One comparison of the manifest: with a surface, or else with the skills on disk. */
interface Claim extends RecordFile {
  readonly manifest: JsonObject;
  readonly surface?: { readonly file: SourceFile; readonly pattern: string };
}

function claims({ project: { tree }, config }: Context): (Claim | Skip)[] {
  const file = tree.read(sharedPath(config, "manifest"));
  if (!file) return [];
  const manifest = parseJson(file).data;
  if (!manifest) return [new Skip("the framework manifest does not parse")];
  tree.readAll(featureSettings(config).version_surfaces.map((surface) => surface.file));
  const surfaces = featureSettings(config).version_surfaces.map(({ file: path, pattern }) => {
    const surface = tree.read(path);
    if (surface) return { ...fileTarget(file), manifest, surface: { file: surface, pattern } };
    const reason = "a version surface does not exist";
    // Most repositories never had the default ones.
    return config.written.version_surfaces === undefined ? Skip.notApplicable(reason) : new Skip(reason, path);
  });
  return [...surfaces, { ...fileTarget(file), manifest }];
}

/** 7.8.1 agrees with a manifest that says 7.8, which claims no more than that. */
function agrees(stated: string, declared: string): boolean {
  const parts = (version: string): number[] => version.replace(/^v/i, "").split(".").map(Number);
  return stated === declared || parts(declared).every((part, n) => part === (parts(stated)[n] ?? 0));
}

function checkSurface(
  manifest: JsonObject,
  { file, pattern }: NonNullable<Claim["surface"]>,
  { config }: Context,
): Problem[] | Skip {
  const declared = asText(manifest.framework_version) ?? asNumber(manifest.framework_version)?.toString();
  if (declared === undefined) return new Skip("the framework manifest has no framework_version");
  const stated = config.pattern(pattern)(file.text);
  if (!stated) return Skip.ofItem("a version surface states no version", file.path);
  if (agrees(stated.captured, declared)) return [];
  const message = `this says version ${stated.captured}, but the framework manifest says ${declared}`;
  return [{ item: file.path, at: file.at(stated.offset), message, hint: "Update whichever is behind." }];
}

function checkStructure({ file, manifest }: Claim, { project: { tree }, config }: Context): Problem[] | Skip {
  const names = tree.children(".claude/skills").filter((name) => tree.hasFile(`.claude/skills/${name}/SKILL.md`));
  const onDisk = names.length;
  // A skill that the routing file does not know is the team's own, and the manifest need not count it.
  const routing = tree.read(sharedPath(config, "routing"));
  const routed = routing && parseJson(routing).data;
  const known = routed && [
    "pm-workflow",
    ...Object.keys(asObject(routed.compressed_views)),
    ...phaseRoutes(routed).flatMap(({ skills }) => skills.map(({ name }) => name)),
  ];
  const own = known ? names.filter((name) => !known.includes(name)).length : 0;
  if (onDisk === 0) return Skip.ofItem("there are no skills to count", "structure");
  const structure = asObject(manifest.structure);
  const [hubs = 1, spokes, total] = [structure.hub_skills, structure.spoke_skills, structure.total_skills].map(
    asNumber,
  );
  return [
    { key: "total_skills", stated: total, actual: onDisk },
    { key: "spoke_skills", stated: spokes, actual: onDisk - hubs },
  ]
    .filter(({ stated, actual }) => stated !== undefined && (stated > actual || stated < actual - own))
    .map(({ key, stated = 0, actual }) => ({
      item: "structure",
      at: jsonPlace(file, ["structure", key]),
      message: `structure.${key} is ${stated}, but .claude/skills holds ${count(onDisk, "skill")}`,
      hint: `Set it to ${actual}.`,
    }));
}

export const frameworkVersionDrift = defineRule({
  code: "FRAMEWORK_VERSION_DRIFT",
  severity: "warning",
  layers: ["pr", "cycle"],
  label: "WARN",
  summary: "The framework manifest agrees with the documents and with the skills on disk.",
  details:
    "Compares the manifest's `framework_version` with the version in each of `version_surfaces`, to as many digits as the manifest gives, and its `structure` counts with the skills in `.claude/skills`, of which those that the routing file does not name may be left out. An absent surface, and a repository without skills, are counted skips.",
  appliesTo: claims,
  check: (claim, context) =>
    claim.surface ? checkSurface(claim.manifest, claim.surface, context) : checkStructure(claim, context),
});
