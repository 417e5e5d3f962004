import { featureSettings } from "@pmf/core/checks/features/settings";
import { parseJson } from "@pmf/core/parse/json";
import { joinPath, nameOf } from "@pmf/core/parse/paths";
import { locate } from "@pmf/core/run/locate";
import { UserError } from "@pmf/core/support/errors";
import { asObject, asText } from "@pmf/core/support/values";
import { clip, didYouMean, listed, quote } from "@pmf/core/support/words";
import glob from "fast-glob";
import type { RecordStore } from "../records/record-store.js";

/** Under this key a shared file says, for each place that was ingested, where its value came from and when. */
export const INGESTED = "_ingested";

export interface Figure {
  readonly name: string;
  readonly file: string;
  readonly value: string;
  readonly source: string;
  readonly timestamp: string;
  readonly is_estimate: boolean;
}

/** With the values as they were ingested, so that a later edit of the file passes for no measurement. */
function figuresIn(store: RecordStore): Figure[] {
  const { shared } = featureSettings(store.config).paths;
  const names = glob.sync("**/*.json", { cwd: locate(store.repository, shared), followSymbolicLinks: false });
  return names.sort().flatMap((name) => {
    const file = store.read(joinPath(shared, name));
    return Object.entries(asObject(file && parseJson(file).data?.[INGESTED])).flatMap(([place, entry]): Figure | [] => {
      const { value, source, timestamp, data_type } = asObject(entry);
      if (!file || !["number", "string", "boolean"].includes(typeof value)) return [];
      const origin = { source: asText(source) ?? "", timestamp: asText(timestamp) ?? "" };
      return { name: place, file: file.path, value: String(value), ...origin, is_estimate: data_type === "estimated" };
    });
  });
}

/** By its whole name, by the last parts of that, or as FILE:NAME. */
export function findFigure(store: RecordStore, wanted: string): Figure {
  const figures = figuresIn(store);
  const exact = figures.filter(({ name, file }) => name === wanted || `${file}:${name}`.endsWith(`/${wanted}`));
  const [found, ...others] = exact.length > 0 ? exact : figures.filter(({ name }) => name.endsWith(`.${wanted}`));
  if (found && others.length === 0) return found;
  if (found) {
    const choices = [found, ...others].map(({ file, name }) => quote(`${nameOf(file)}:${name}`));
    throw new UserError(`${quote(wanted)} names several figures. Use ${clip(listed(choices), 400)}.`);
  }
  const names = figures.map(({ name }) => name);
  const help =
    names.length > 0
      ? didYouMean(wanted, names) || ` Use ${clip(listed(names.map(quote)), 400)}.`
      : " Run pmf ingest SERVICE FILE first.";
  throw new UserError(`no figure ${quote(wanted)} has been ingested.${help}`);
}
