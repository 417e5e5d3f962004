/** File contents by path. An object is written as JSON, and null stands for no file. */
export type Files = Record<string, string | Buffer | object | null>;

export function bytesOf(content: string | Buffer | object) {
  if (Buffer.isBuffer(content)) return content;
  return Buffer.from(typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
}

export const STATE = ".claude/features/checkout/state.json";
export const LOG = ".claude/logs/checkout.log.json";
export const STUDY = "docs/case-studies/checkout.md";

const statePathOf = (name: string) => `.claude/features/${name}/state.json`;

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

/** A feature that has just moved from one phase to another, with the timing and the log event that this calls for. */
export function moved(from: string, to: string, time = new Date().toISOString()): Files {
  return {
    ...feature({ current_phase: to, timing: { phases: { [from]: { ended_at: time }, [to]: { started_at: time } } } }),
    [LOG]: { events: [{ timestamp: time, event_type: "phase_transition", phase: to }] },
  };
}

/** A feature with all four measurements, unless `fields` takes one away. */
export function measured(fields: object = {}, name = "checkout"): Files {
  const phases = { implement: { started_at: "2026-05-01T10:00:00Z", ended_at: "2026-05-01T10:30:00Z" } };
  return feature(
    {
      created: "2026-05-01",
      timing: { total_wall_time_minutes: 30, phases },
      cache_hits: [{ type: "miss" }],
      complexity: { cu_version: 2 },
      ...fields,
    },
    name,
  );
}
