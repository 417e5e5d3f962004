/** File contents by path. An object is written as JSON, and null stands for no file. */
export type Files = Record<string, string | Buffer | object | null>;

export function bytesOf(content: string | Buffer | object) {
  if (Buffer.isBuffer(content)) return content;
  return Buffer.from(typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
}

export const STATE = ".claude/features/checkout/state.json";
export const LOG = ".claude/logs/checkout.log.json";
export const STUDY = "docs/case-studies/checkout.md";

export const statePathOf = (name: string) => `.claude/features/${name}/state.json`;

/** A feature in progress, with nothing wrong unless `fields` makes it so. */
export function feature(fields: object = {}, name = "checkout"): Files {
  return { [statePathOf(name)]: { current_phase: "implement", ...fields } };
}

/** A finished feature, with nothing wrong unless `fields` makes it so. */
export function finished(fields: object = {}, name = "checkout"): Files {
  return feature({ current_phase: "complete", case_study_type: "no_case_study_required", ...fields }, name);
}

export const openTasks = (...ids: string[]) => ({ tasks: ids.map((id) => ({ id, status: "pending" })) });

export function study(body: string, date = "2026-03-01"): Files {
  return { [STUDY]: `# Checkout\n\n**Date written:** ${date}\n\n${body}\n` };
}
