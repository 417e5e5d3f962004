import type { SourceFile } from "../../parse/source-file.js";
import { unique } from "../../support/lists.js";
import { asObject, asText, type JsonObject } from "../../support/values.js";
import type { Calls } from "./calls.js";
import { type Field, ISSUE_EVENTS, PULL_REQUEST_EVENTS } from "./event-fields.js";
import { eventsIn, textsIn, workflowIn } from "./jobs.js";
import { isActionPath } from "./paths.js";

/** One way in which a run starts. */
export interface Trigger {
  /** The workflow that has the event, or the file that another repository uses. */
  readonly file: SourceFile;
  readonly event: string;
  readonly filters: JsonObject;
  readonly isFromOtherRepository: boolean;
}

/** A file, and all that use it, however indirectly. */
export function filesLeadingTo(file: SourceFile, calls: Calls): SourceFile[] {
  const files = new Set([file]);
  for (const used of files) for (const { site } of calls.to(used)) files.add(site.file);
  return [...files];
}

/** The triggers that lead to a file and bring a field with them. */
export function triggersWith(field: Field, used: SourceFile, calls: Calls): Trigger[] {
  return filesLeadingTo(used, calls).flatMap((file) =>
    field.events.flatMap((event): Trigger[] => {
      const events = eventsIn(file);
      const filters = asObject(events[event]);
      return [
        ...(event in events && !fixes(filters, field) ? [{ file, event, filters, isFromOtherRepository: false }] : []),
        ...(calls.isPublished(file) ? [{ file, event, filters: {}, isFromOtherRepository: true }] : []),
      ];
    }),
  );
}

/** A `branches` filter without a wildcard fixes the branch's name, though a fork can have a branch of that name. */
function fixes({ branches }: JsonObject, field: Field): boolean {
  const names = textsIn(branches);
  return field.name.endsWith("workflow_run.head_branch") && names.length > 0 && !names.join().includes("*");
}

const OPEN_EVENTS = [...PULL_REQUEST_EVENTS, ...ISSUE_EVENTS, "discussion", "discussion_comment", "workflow_run"];

/** The events by which an outsider can start the workflows that a `workflow_run` follows. */
export function openEventsBefore({ filters }: Trigger, { files }: Calls): string[] {
  const workflows = files.filter(({ path }) => !isActionPath(path));
  const names = textsIn(filters.workflows);
  const events = names.flatMap((name) => {
    const followed = workflows.filter((file) => (asText(workflowIn(file).name) ?? file.path) === name);
    return followed.length === 0 ? "pull_request" : followed.flatMap((file) => Object.keys(eventsIn(file)));
  });
  return names.length === 0 ? ["pull_request"] : unique(events.filter((event) => OPEN_EVENTS.includes(event)));
}
