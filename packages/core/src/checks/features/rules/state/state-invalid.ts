import type { Config } from "../../../../engine/config.js";
import { defineRule, type Problem } from "../../../../engine/rule.js";
import { parseAsMeant } from "../../../../parse/as-meant.js";
import { dateFault } from "../../../../parse/dates.js";
import { itemOfPath, showPath } from "../../../../parse/key-path.js";
import { explainIssues } from "../../../../parse/schema-issues.js";
import { memo } from "../../../../support/memo.js";
import { asObject, asText, isEmpty, kindOf } from "../../../../support/values.js";
import { didYouMean, listed, quote } from "../../../../support/words.js";
import { mergeNumbers, readPullNumber } from "../../citations.js";
import type { Feature } from "../../feature.js";
import { features } from "../../scopes.js";
import { phaseNamesOf } from "../../settings.js";
import { phaseEntrySchema, stateSchema } from "../../state-schema.js";
import { WORK_TYPES } from "../../vocabulary.js";

function wrongTypes(feature: Feature, config: Config): Problem[] {
  const { data } = feature;
  const phases = Object.entries(asObject(data.phases)).filter(
    ([key, entry]) => !asText(asObject(entry).status) && phaseNamesOf(config).knows(key),
  );
  const issues = [
    ...explainIssues(parseAsMeant(stateSchema, data).issues, data),
    ...phases.flatMap(([key, entry]) =>
      explainIssues(phaseEntrySchema.safeParse(entry).error?.issues ?? [], data, ["phases", key]),
    ),
    ...(typeof data.phase === "string" || isEmpty(data.phase) || !isEmpty(data.current_phase)
      ? []
      : [{ path: ["phase"], message: `phase must be text, not ${kindOf(data.phase)}` }]),
    ...mergeNumbers(feature)
      .filter(({ value }) => readPullNumber(value) === undefined)
      .map(({ keyPath }) => ({ path: keyPath, message: `${showPath(keyPath)} must be a number such as 12 or "#12"` })),
  ];
  return issues.map(({ path, message }) => ({
    item: itemOfPath(path),
    at: feature.at(...path),
    message,
    hint: "Correct the value, or remove the field.",
  }));
}

function* wrongValues(feature: Feature, config: Config): Generator<Problem> {
  const phaseNames = phaseNamesOf(config);
  const unknown = (what: string, key: string, text: string, known: readonly string[]): Problem => ({
    item: what,
    at: feature.at(key),
    message: `${quote(text)} is no ${what}`,
    hint: `${didYouMean(text, known)} Use ${listed(known)}.`.trim(),
  });
  const { writtenPhase, writtenCreated } = feature;
  if (writtenPhase && !phaseNames.knows(writtenPhase.text))
    yield unknown("phase", writtenPhase.key, writtenPhase.text, phaseNames.standard);
  for (const { key, text } of feature.workType ? [] : feature.fields("work_type"))
    yield unknown("work type", key, text, WORK_TYPES);

  for (const { key, text } of feature.fields("name", "feature", "feature_name")) {
    if (text.normalize() === feature.subject.normalize()) continue;
    const message = `${key} is ${quote(text)}, but the folder is ${quote(feature.subject)}`;
    yield { item: key, at: feature.at(key), message, hint: `Set ${key} to the folder's name.` };
  }
  const fault = writtenCreated && dateFault(writtenCreated.text);
  if (writtenCreated && fault) {
    const { key, text } = writtenCreated;
    yield {
      item: "created",
      at: feature.at(key),
      message: `${key} ${quote(text)} ${fault}`,
      hint: "Write it as YYYY-MM-DD, or as an ISO 8601 time.",
    };
  }
}

const problemsOf = memo((config: Config) =>
  memo((feature: Feature) => [...wrongTypes(feature, config), ...wrongValues(feature, config)]),
);

export const stateInvalid = defineRule({
  code: "STATE_INVALID",
  severity: "error",
  layers: ["write", "pr", "cycle"],
  label: "INCONSISTENT",
  revision: 2,
  summary: "A state's known fields hold usable values.",
  details:
    "Fires on an unknown phase or work type, a name other than the folder's, a creation date that is unreadable or ambiguous, and a known field of the wrong type. A missing field and an unknown key are fine. `phase_aliases` in the configuration teaches pmf your own phase names.",
  appliesTo: features,
  check: (feature, { config }) => problemsOf(config)(feature),
});
