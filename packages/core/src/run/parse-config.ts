import { featureSettings } from "../checks/features/settings.js";
import { loadChecks } from "../checks/index.js";
import type { Config } from "../engine/config.js";
import type { Rule } from "../engine/rule.js";
import { ruleSettings } from "../engine/rule-settings.js";
import { parseAsMeant } from "../parse/as-meant.js";
import { encodingFault } from "../parse/encoding.js";
import { showPath } from "../parse/key-path.js";
import { linearPattern, nativePattern, type Pattern } from "../parse/patterns.js";
import { explainIssues, type SchemaIssue } from "../parse/schema-issues.js";
import type { SourceFile } from "../parse/source-file.js";
import { parseYaml } from "../parse/yaml.js";
import { messageOf, UserError } from "../support/errors.js";
import { asObject, isObject, type JsonObject } from "../support/values.js";
import { didYouMean, quote } from "../support/words.js";
import { configSchema, SETTINGS_PARTS } from "./config-schema.js";

/** Reads a configuration file, or throws a UserError with the line of its first mistake. */
export async function parseConfig(file: SourceFile, extraRules: readonly Rule[] = []): Promise<Config> {
  if (file.unreadable) throw new UserError(`${file.path} ${file.unreadable}. Replace it with an ordinary YAML file.`);
  const misread = encodingFault(file);
  if (misread) throw new UserError(`${file.path} ${misread}. Save it as UTF-8.`);
  const { value, error, offsetOf } = parseYaml(file.text);
  if (error)
    throw new UserError(
      `${file.path}:${file.lineAt(error.offset)}: not valid YAML: ${error.reason}. Correct the syntax there.`,
    );
  const refuse = ({ path, message }: SchemaIssue): never => {
    throw new UserError(`${file.path}:${file.lineAt(offsetOf(path))}: ${message}${/[.?]$/.test(message) ? "" : "."}`);
  };

  const { meant, issues } = parseAsMeant(configSchema(), isObject(value) ? withoutEmptySections(value) : (value ?? {}));
  explainIssues(issues, meant).forEach(refuse);

  const patterns = new Map<string, Pattern>();
  const config: Config = {
    written: asObject(meant),
    isFromFile: true,
    pattern: (source) => patterns.get(source) ?? nativePattern(source),
    at: (...path) => ({ file: file.path, line: () => file.lineAt(offsetOf(path)) }),
  };
  for (const { keyPath, text } of SETTINGS_PARTS.flatMap((part) => part.patterns(config))) {
    const invalid = (cause: unknown): never =>
      refuse({ path: keyPath, message: `${showPath(keyPath)} is not an RE2 pattern: ${messageOf(cause)}` });
    patterns.set(text, await linearPattern(text).catch(invalid));
  }
  (await unknownCodes(config, extraRules)).forEach(refuse);
  SETTINGS_PARTS.flatMap((part) => part.mistakes(config)).forEach(refuse);
  return config;
}

/** A section whose lines are all commented out reads as null, and means the default. */
function withoutEmptySections(value: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(value).filter(([key, section]) => section !== null || !(key in configSchema().shape)),
  );
}

async function unknownCodes(config: Config, extraRules: readonly Rule[]): Promise<SchemaIssue[]> {
  const { rules, ignore } = ruleSettings(config);
  const { custom_rules } = featureSettings(config);
  const uses = [
    ...Object.keys(rules).map((code) => ({ path: ["rules", code], code })),
    ...ignore.map(({ code }, n) => ({ path: ["ignore", n, "code"], code })),
  ];
  if (uses.length + custom_rules.length === 0) return [];

  const codes = Object.values((await loadChecks(extraRules)).rules).flatMap((group) => group.map(({ code }) => code));
  const issues: SchemaIssue[] = [];
  for (const [n, { code }] of custom_rules.entries()) {
    if (codes.includes(code))
      issues.push({ path: ["custom_rules", n, "code"], message: `the code ${code} is taken. Choose another` });
    codes.push(code);
  }
  for (const { path, code } of uses.filter((use) => !codes.includes(use.code)))
    issues.push({
      path,
      message: `${quote(code)} is no rule's code.${didYouMean(code, codes) || " pmf rules lists them"}`,
    });
  return issues;
}
