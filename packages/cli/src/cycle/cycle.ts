import { statSync } from "node:fs";
import { join } from "node:path";
import { passes } from "@pmf/core/engine/report";
import { snapshotSchema } from "@pmf/core/ledgers/snapshot-schema";
import type { StoredSnapshot } from "@pmf/core/ledgers/snapshot-store";
import { nameOf } from "@pmf/core/parse/paths";
import { readStored } from "@pmf/core/parse/stored";
import { cycleData, cycleText } from "@pmf/core/report/cycle";
import { FORMATS } from "@pmf/core/report/formats";
import { check } from "@pmf/core/run/check";
import { runCycle } from "@pmf/core/run/cycle";
import { inThisClone, openRecords } from "@pmf/core/run/stored-records";
import { UserError } from "@pmf/core/support/errors";
import type { Tree } from "@pmf/core/tree/tree";
import { userFile } from "../files.js";
import type { Session } from "../session.js";
import { paint, print, printJson, remark } from "../terminal.js";
import type { CycleFlags } from "./flags.js";

export async function cycle(session: Session, tree: Tree, flags: CycleFlags): Promise<void> {
  const options = session.runOptions(flags);
  const failOn = flags.strict ? "error" : "never";
  if (flags.findingsOnly) {
    if (flags.snapshot ?? flags.compareTo) remark("With --findings-only, no snapshot is written or compared.");
    const report = await check(options, { layer: "cycle", head: tree });
    print(FORMATS[flags.json ? "json" : "text"](report, { failOn, paint: paint() }));
    process.exitCode = passes(report, failOn) ? 0 : 1;
    return;
  }

  const commitFinder = inThisClone(options.repository);
  const records = await openRecords(options, commitFinder, tree);
  const compareTo = flags.compareTo === undefined ? undefined : chosenSnapshot(session, flags.compareTo);
  const result = await runCycle(options, {
    records,
    commitFinder,
    compareTo,
    trigger: flags.snapshot ? flags.snapshotTrigger : undefined,
  });

  let written: string | undefined;
  if (result.snapshot) {
    const usual = records.snapshots.nextPath(Date.parse(result.time));
    const given = typeof flags.snapshot === "string" ? flags.snapshot : undefined;
    const isFolder = given !== undefined && statSync(session.resolve(given), { throwIfNoEntry: false })?.isDirectory();
    const file = userFile(session, isFolder ? join(given, nameOf(usual)) : given, usual);
    file.write(result.snapshot);
    remark(`Wrote ${(written = file.name)}.`);
  }
  const passed = passes(result.report, failOn) && !(compareTo && result.fresh.length > 0);
  if (flags.json) printJson(cycleData(result, passed, written));
  else print(cycleText(result, passed, paint()));
  process.exitCode = passed ? 0 : 1;
}

function chosenSnapshot(session: Session, path: string): StoredSnapshot {
  const file = userFile(session, path, path).read();
  if (!file)
    throw new UserError(
      `the snapshot ${path} does not exist. Correct the path, or leave --compare-to out to use the newest.`,
    );
  return { path, snapshot: readStored(file, snapshotSchema) };
}
