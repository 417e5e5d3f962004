// Makes a repository of the given number of features, each with a log and a study.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PHASES = ["research", "prd", "tasks", "ux_or_integration", "implement", "test", "review", "merge", "docs"];
const DAY = "2026-05-04";
/** @param {number} hour */
const at = (hour) => `${DAY}T${String(hour).padStart(2, "0")}:00:00Z`;
/** @param {unknown} value */
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/**
 * One in fifty has an open task, so that reporting is measured too.
 * @param {number} n
 * @param {string} note
 */
function state(n, note = "") {
  return json({
    feature: `feature-${n}`,
    note,
    work_type: "feature",
    created_at: at(0),
    current_phase: "complete",
    case_study: `docs/case-studies/feature-${n}.md`,
    phases: Object.fromEntries(PHASES.map((phase) => [phase, { status: "complete" }])),
    tasks: Array.from({ length: 8 }, (_, task) => ({
      id: `T${task + 1}`,
      title: `Build part ${task + 1} of feature ${n}`,
      status: n % 50 === 0 && task === 0 ? "pending" : "done",
    })),
    timing: {
      total_wall_time_minutes: 540,
      phases: Object.fromEntries(
        PHASES.map((phase, hour) => [phase, { started_at: at(hour), ended_at: at(hour + 1) }]),
      ),
    },
    cache_hits: [{ key: `pattern-${n}`, level: "L1", timestamp: at(5) }],
  });
}

/** @param {number} n */
function study(n) {
  const fields = `date_written: ${DAY}\nwork_type: feature\ndispatch_pattern: serial\nsuccess_metrics: Errors in part ${n} halve\nkill_criteria: Errors rise`;
  const paragraph = `Part ${n} took 540 minutes (T2), and was merged in PR #${n + 1}. ${"It went as planned. ".repeat(20)}\n\n`;
  return `---\n${fields}\n---\n\n# Feature ${n}\n\n${paragraph.repeat(10)}`;
}

/**
 * The last commit changes one state, and another change is staged.
 * @param {string} folder
 * @param {number} size
 */
export function generate(folder, size) {
  /** @type {(path: string, text: string) => void} */
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  /** @param {string[]} args */
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=bench", "-c", "user.email=bench@example.com", "-c", "gc.auto=0", ...args], {
      cwd: folder,
    });

  for (let n = 0; n < size; n++) {
    const events = PHASES.map((phase, hour) => ({ timestamp: at(hour), event_type: "phase_transition", phase }));
    write(`.claude/features/feature-${n}/state.json`, state(n));
    write(`.claude/logs/feature-${n}.log.json`, json({ feature: `feature-${n}`, events }));
    write(`docs/case-studies/feature-${n}.md`, study(n));
  }
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-verify", "--no-gpg-sign", "--message=Add the records");
  write(".claude/features/feature-1/state.json", state(1, "committed"));
  git("commit", "--quiet", "--no-verify", "--no-gpg-sign", "--all", "--message=Edit a state");
  // As in a clone, the objects are packed.
  git("repack", "-adq", "--window=0");
  write(".claude/features/feature-2/state.json", state(2, "staged"));
  git("add", ".");
}
