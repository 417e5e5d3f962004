import { type OutputUnit, Validator } from "@cfworker/json-schema";
import type { PathStep } from "@pmf/core/checks/features/adapters/data-path";
import { type Fault, parseJson, parseJsonValue } from "@pmf/core/parse/json";
import type { SourceFile } from "@pmf/core/parse/source-file";
import { messageOf, UserError } from "@pmf/core/support/errors";
import { unique } from "@pmf/core/support/lists";
import { asList, asText, valueAt } from "@pmf/core/support/values";
import { clip, quote } from "@pmf/core/support/words";

const MISFITS_SHOWN = 3;

export const asError = ({ at, message, hint }: Fault): UserError =>
  new UserError(`${at.file}:${at.line()}: ${message}. ${hint} Nothing was written.`);

function misfitsOf(reply: unknown, schema: SourceFile): OutputUnit[] {
  const { data, fault } = parseJson(schema);
  if (fault) throw asError(fault);
  const draft = (["4", "7"] as const).find((number) => String(data.$schema).includes(`draft-0${number}`)) ?? "2020-12";
  try {
    // It follows no reference that leaves the schema, and runs no code.
    return new Validator(structuredClone(data), draft, false).validate(reply).errors;
  } catch (error) {
    throw new UserError(`${schema.path} cannot be used as a JSON Schema: ${clip(messageOf(error), 200)} Correct it.`);
  }
}

/** The reply in a file, if it fits the schema. */
export function readReply(file: SourceFile, schema: SourceFile): unknown {
  const parsed = parseJsonValue(file);
  if (parsed.fault) throw asError(parsed.fault);
  const misfits = misfitsOf(parsed.value, schema);
  if (misfits.length === 0) return parsed.value;
  // A cause is also reported for all that lies around it, just before.
  const isCause = ({ keyword, keywordLocation }: OutputUnit, n: number): boolean =>
    keyword !== "if" && !misfits[n + 1]?.keywordLocation.startsWith(`${keywordLocation}/`);
  const causes = unique(
    misfits
      .filter(isCause)
      .map(
        ({ instanceLocation, error }) =>
          `At ${decodeURI(instanceLocation.slice(2)) || "its root"}: ${clip(error, 200)}`,
      ),
  );
  // Services answer a request that they refuse in one of these ways.
  const said = asText(valueAt(parsed.value, ["error", "message"]) ?? valueAt(parsed.value, ["detail"]));
  if (said !== undefined) causes.unshift(`It says ${quote(clip(said, 200))}.`);
  const more = causes.length > MISFITS_SHOWN ? [`And ${causes.length - MISFITS_SHOWN} more.`] : [];
  throw new UserError(
    `${file.path} does not fit ${schema.path}, so nothing was written. ${[...causes.slice(0, MISFITS_SHOWN), ...more].join(" ")} Fetch it as the adapter's page says.`,
  );
}

function stepInto(value: unknown, step: PathStep): readonly unknown[] {
  if (step.is === "key") return [valueAt(value, [step.key])];
  if (step.is === "index") return [asList(value)[step.index]];
  return asList(value).filter((item) => step.is === "each" || String(valueAt(item, [step.key])) === step.value);
}

/** What a path leads to, which is a list where it may lead to several. A list of replies is read as one. */
export function valueIn(reply: unknown, steps: readonly PathStep[]): unknown {
  const roots = Array.isArray(reply) && steps[0]?.is === "key" ? asList(reply) : [reply];
  let [values, isList] = [roots, false];
  for (const step of steps) {
    // A list that the reply lacks is not an empty one.
    if (!isList && values.length === 0) return undefined;
    values = values.flatMap((value) => stepInto(value, step)).filter((value) => value !== undefined);
    isList ||= step.is === "each" || step.is === "where";
  }
  return isList || values.length > 1 ? values : values[0];
}
