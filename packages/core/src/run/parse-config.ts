import { builtInRules } from "../checks/index.js";
import { type Config, configFrom } from "../engine/config.js";
import { type KeyPath, showPath } from "../parse/key-path.js";
import { linearPattern, nativePattern, type Pattern } from "../parse/patterns.js";
import { explainIssues, type SchemaIssue } from "../parse/schema-issues.js";
import type { SourceFile } from "../parse/source-file.js";
import { parseYaml } from "../parse/yaml.js";
import { messageOf, UserError } from "../support/errors.js";
import { asObject, isObject } from "../support/values.js";
import { didYouMean, listed, quote } from "../support/words.js";
import { type Settings, settingsSchema } from "./config-schema.js";
import { DEFAULTS } from "./defaults.js";

/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
export async function parseConfig(file: SourceFile): Promise<Config> {
  if (file.unreadable) throw new UserError(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
  const { value, error, offsetOf } = parseYaml(file.text);
  if (error)
    throw new UserError(
      `${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`,
    );
  const refuse = ({ path, message }: SchemaIssue): never => {
    throw new UserError(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
  };

  const written = isObject(value) ? withoutEmptySections(value) : (value ?? {});
  const parsed = settingsSchema.safeParse(written);
  if (!parsed.success)
    return refuse(explainIssues(parsed.error.issues, written)[0] ?? { path: [], message: "is not valid" });

  const patterns = new Map<string, Pattern>();
  for (const { path, source } of userPatterns(parsed.data)) {
    const invalid = (cause: unknown): never =>
      refuse({ path, message: `${showPath(path)} is not an RE2 pattern: ${messageOf(cause)}` });
    patterns.set(source, await linearPattern(source).catch(invalid));
  }
  const config = configFrom(parsed.data, {
    pattern: (source) => patterns.get(source) ?? nativePattern(source),
    at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
  });
  [...unknownCodes(config), ...unknownPhases(config)].forEach(refuse);
  return config;
}

/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value: unknown): unknown {
  return Object.fromEntries(
    Object.entries(asObject(value)).filter(([key, section]) => section !== null || !(key in settingsSchema.shape)),
  );
}

function userPatterns(settings: Settings): { path: KeyPath; source: string }[] {
  return [
    ...settings.custom_rules.flatMap(({ require: { pattern } }, n) =>
      pattern ? { path: ["custom_rules", n, "require", "pattern"], source: pattern } : [],
    ),
    ...settings.claude_code.deprecated.map(({ pattern }, n) => ({
      path: ["claude_code", "deprecated", n, "pattern"],
      source: pattern,
    })),
    ...settings.version_surfaces.map(({ pattern }, n) => ({
      path: ["version_surfaces", n, "pattern"],
      source: pattern,
    })),
  ].filter(({ source }) => !DEFAULTS.version_surfaces.some(({ pattern }) => pattern === source));
}

function* unknownCodes(config: Config): Generator<SchemaIssue> {
  const codes = builtInRules.map((rule) => rule.code);
  for (const [n, { code }] of config.custom_rules.entries()) {
    if (codes.includes(code))
      yield { path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` };
    codes.push(code);
  }
  const uses: [KeyPath, string][] = [
    ...Object.keys(config.rules).map((code): [KeyPath, string] => [["rules", code], code]),
    ...config.ignore.map(({ code }, n): [KeyPath, string] => [["ignore", n, "code"], code]),
  ];
  for (const [path, code] of uses) {
    if (!codes.includes(code))
      yield { path, message: `${quote(code)} is no rule's code.${didYouMean(code, codes) || " pmf rules lists them"}` };
  }
}

function* unknownPhases({ phaseNames, phase_aliases, custom_rules }: Config): Generator<SchemaIssue> {
  const uses = [
    ...Object.entries(phase_aliases).map(([alias, phase]) => ({ path: ["phase_aliases", alias], phase })),
    ...custom_rules.flatMap(({ when }, n) =>
      [when.phase ?? []].flat().map((phase) => ({ path: ["custom_rules", n, "when", "phase"], phase })),
    ),
  ];
  for (const { path, phase } of uses) {
    if (phaseNames.knows(phase)) continue;
    yield {
      path,
      message: `${quote(phase)} is no phase.${didYouMean(phase, phaseNames.standard) || ` Use ${listed(phaseNames.standard)}`}`,
    };
  }
}
