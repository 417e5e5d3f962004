import { ADAPTER_FILES } from "@pmf/core/checks/features/adapters/mapping";
import { featureSettings } from "@pmf/core/checks/features/settings";
import { joinPath } from "@pmf/core/parse/paths";
import { SourceFile } from "@pmf/core/parse/source-file";
import { UserError } from "@pmf/core/support/errors";
import { unique } from "@pmf/core/support/lists";
import { didYouMean, listed, quote } from "@pmf/core/support/words";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordStore } from "../records/record-store.js";

export interface Adapter {
  readonly service: string;
  /** Throws for a file that it lacks. */
  readonly read: (part: keyof typeof ADAPTER_FILES) => SourceFile;
}

const shippedIn = (starter: string): string => join(starter, "integrations");
const shippedServices = (starter: string): string[] => readdirSync(shippedIn(starter));

function ownServices(store: RecordStore): string[] {
  const { integrations } = featureSettings(store.config).paths;
  const hasFile = (name: string): boolean =>
    store
      .namesIn(joinPath(integrations, name))
      .some((file) => file === ADAPTER_FILES.mapping || file === ADAPTER_FILES.schema);
  return store.namesIn(integrations).filter((name) => !name.startsWith("_") && hasFile(name));
}

export const servicesOf = (store: RecordStore, starter: string): string[] =>
  unique([...ownServices(store), ...shippedServices(starter)]).sort();

/** The repository's own adapter of that name, or else the one that pmf ships. */
export function adapterFor(store: RecordStore, service: string, starter: string): Adapter {
  const { integrations } = featureSettings(store.config).paths;
  const isOwn = ownServices(store).includes(service);
  if (!isOwn && !shippedServices(starter).includes(service)) {
    const services = servicesOf(store, starter);
    throw new UserError(
      `there is no adapter ${quote(service)}.${didYouMean(service, services) || ` Use ${listed(services)}, or write one in ${integrations}.`}`,
    );
  }
  const read: Adapter["read"] = (part) => {
    const name = ADAPTER_FILES[part];
    const [path, shipped] = [joinPath(integrations, service, name), join(shippedIn(starter), service, name)];
    if (!isOwn && existsSync(shipped)) return new SourceFile(`pmf's ${service}/${name}`, readFileSync(shipped));
    const file = store.read(path);
    if (!file)
      throw new UserError(
        `${path} does not exist. Add it: an adapter has ${listed(Object.values(ADAPTER_FILES), "and")}.`,
      );
    return file;
  };
  return { service, read };
}
