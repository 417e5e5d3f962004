import { parseJson } from "../../parse/json.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asList } from "../../support/values.js";
import type { Feature } from "./feature.js";
import { createdIn } from "./records.js";

/**
 * What a feature that is gone is called now. `pmf rename` leaves the old name in the state. After any other rename, the
 * moment of creation has to tell, which a day alone does not.
 */
export function newNameOf(
  name: string,
  oldState: SourceFile | undefined,
  features: readonly Feature[],
): string | undefined {
  const data = oldState && parseJson(oldState).data;
  const created = oldState && createdIn(oldState);
  const isAsOld = ({ writtenCreated }: Feature): boolean => writtenCreated?.text === created;
  const named = features.filter((feature) => asList(feature.data.previous_names).includes(name));
  // A name may have been used again since, by a feature that was then removed.
  const heirs =
    named.length > 0
      ? named.filter((one) => !data || isAsOld(one))
      : created?.includes(":")
        ? features.filter(isAsOld)
        : [];
  return heirs.length === 1 ? heirs[0]?.subject : undefined;
}
