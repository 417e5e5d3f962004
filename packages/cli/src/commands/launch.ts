import { UserError } from "@pmf/core/support/errors";
import { clip, listed } from "@pmf/core/support/words";
import { adapterFor, servicesOf } from "@pmf/lifecycle/ingest/adapter";
import { type Figure, findFigure } from "@pmf/lifecycle/ingest/figures";
import { planIngest } from "@pmf/lifecycle/ingest/ingest";
import { passGates } from "@pmf/lifecycle/records/gate";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import {
  commitmentsOf,
  DECISIONS,
  EARLY_FIGURE,
  isFromBeforeEnd,
  metricSourceOf,
  planReview,
  reviewLines,
  type Verdict,
} from "@pmf/lifecycle/work/review";
import { type Command, Option } from "commander";
import { userFile } from "../files.js";
import { starterFolder } from "../installation.js";
import { examples, recordCommand, someText } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

type ReviewFlags = StoreFlags & Partial<Verdict> & { readonly from?: string };

const describeFigure = ({ value, name, source, timestamp, is_estimate }: Figure): string =>
  `${value}, ${is_estimate ? "estimated" : "measured"} by ${source} as ${name} on ${timestamp.slice(0, 10)}`;

async function review(store: RecordStore, name: string, flags: ReviewFlags): Promise<void> {
  const { decision, criteriaMet, reason, next } = flags;
  const feature = store.feature(name);
  const commitments = commitmentsOf(store, feature);
  const promised = table(
    Object.entries(commitments).map(([key, text]) => [key.replace("_", " "), text ?? "not stated in a PRD"]),
  );
  const wanted = flags.value === undefined ? (flags.from ?? metricSourceOf(store, feature)) : undefined;
  if ((flags.value ?? decision ?? criteriaMet ?? reason ?? next) === undefined) {
    const shown = flags.from === undefined ? undefined : findFigure(store, flags.from);
    printData(flags, { feature: name, ...commitments, figure: shown }, [
      ...promised,
      ...reviewLines(feature),
      ...(shown ? [`It is now ${describeFigure(shown)}.`] : []),
      `Record the outcome with pmf review ${name} ${wanted === undefined ? "--value VALUE" : `--from ${JSON.stringify(wanted)}`} --decision ${DECISIONS.join("|")}`,
    ]);
    return;
  }
  const figure = wanted === undefined ? undefined : findFigure(store, wanted);
  const value = flags.value ?? figure?.value;
  if (value === undefined || decision === undefined)
    throw new UserError("a review needs both --value and --decision. Give both, or --from FIGURE for the value.");
  await store.change(() => planReview(store, name, { ...flags, value, figure, decision }));
  printData(flags, { feature: name, ...commitments, value, figure, decision }, [
    ...promised,
    `${name}: recorded ${figure ? describeFigure(figure) : value}, and the decision to ${decision}.`,
    ...(isFromBeforeEnd(feature, figure?.timestamp) ? [`${EARLY_FIGURE} Ingest a newer reply, and review again.`] : []),
  ]);
}

async function ingest(
  store: RecordStore,
  service: string,
  path: string | undefined,
  flags: StoreFlags,
  session: Session,
): Promise<void> {
  const adapter = adapterFor(store, service, starterFolder());
  if (path === undefined) {
    const { text } = adapter.read("page");
    printData(flags, { service, page: text }, text.trimEnd().split("\n"));
    return;
  }
  const reply = userFile(session, path, path).read();
  if (!reply) throw new UserError(`${path} does not exist. pmf ingest ${service} says how to fetch it.`);
  const { writes, timestamp, mapped, left_out } = await store.change(() =>
    passGates(store, planIngest(store, adapter, reply)),
  );
  const files = [...writes.keys()];
  printData(flags, { service, timestamp, files, mapped, left_out }, [
    `Ingested the reply of ${service} from ${timestamp} into ${listed(files, "and")}:`,
    ...table(mapped.map(({ name, value }) => [`  ${name}`, clip(JSON.stringify(value), 60)])),
    ...left_out.map(({ source_path, reason }) => `Left out ${source_path}: ${reason}`),
  ]);
}

export function register(program: Command, session: Session): void {
  recordCommand(program, "ingest", "check a service's reply that you have fetched, and map it into the shared files")
    .argument("[service]", "an adapter; without it, they are listed")
    .argument("[file]", "the reply, as JSON; without it, the adapter says how to fetch one")
    .addHelpText(
      "after",
      examples({ "pmf ingest ga4": "how to ask", "pmf ingest ga4 reply.json": "store its figures" }),
    )
    .action((service: string | undefined, file: string | undefined, flags: StoreFlags) =>
      withRecordStore(session, flags, async (store) => {
        if (service !== undefined) return ingest(store, service, file, flags, session);
        const services = servicesOf(store, starterFolder());
        printData(flags, { services }, [
          `There are adapters for ${listed(services, "and")}. pmf ingest SERVICE says how to fetch a reply.`,
        ]);
      }),
    );

  recordCommand(program, "review", "hold a launched feature against its PRD, and record whether to keep it")
    .argument("<name>", "the feature")
    .option("--value <value>", "what the primary metric is now", someText)
    .addOption(
      new Option("--from <figure>", "take the value from what pmf ingest stored; the PRD's metric_source by default")
        .argParser(someText)
        .conflicts("value"),
    )
    .addOption(new Option("--decision <decision>", "what happens to the feature").choices(DECISIONS))
    .option("--criteria-met", "the kill criteria are met, so any decision but kill needs a reason")
    .option("--reason <text>", "why", someText)
    .option("--next <date>", "when to look again")
    .addHelpText(
      "after",
      examples({
        "pmf review search": "what the PRD promised",
        'pmf review search --value "41%" --decision keep': "record the outcome",
        "pmf review search --from ga4.activeUsers --decision keep": "with a measured figure",
      }),
    )
    .action((name: string, flags: ReviewFlags) =>
      withRecordStore(session, flags, (store) => review(store, name, flags)),
    );
}
