import { CONFIG_FILE } from "@pmf/core/engine/config";
import { parseYaml } from "@pmf/core/parse/yaml";
import { unique } from "@pmf/core/support/lists";
import { isExecutable, programFile } from "@pmf/core/support/programs";
import { asObject, isObject } from "@pmf/core/support/values";
import { VERSION } from "@pmf/core/support/version";
import { listed } from "@pmf/core/support/words";
import { existsSync } from "node:fs";
import { driverState } from "../merge/driver.js";
import type { RecordStore } from "../records/record-store.js";
import { SETTINGS, withoutAgentHooks, withRenewedAgentHooks } from "./agent/settings.js";
import { hookState } from "./hook/install.js";
import { obstacleTo } from "./hook/place.js";
import { planFiles, type PlannedFile } from "./init-plan.js";
import { GATE_WORKFLOWS, starterFiles } from "./init.js";
import { isTeamsOwn } from "./starter.js";
import { PLACEHOLDER_REPO, workflowTexts } from "./workflow-files.js";

export interface Diagnosis {
  readonly part: string;
  readonly state: "ok" | "missing" | "outdated" | "broken";
  readonly detail: string;
  readonly mend?: string;
}

const INSTALL = "Run pmf hook install.";
const SCHEDULED = ["integrity-cycle", "framework-status-weekly"];

function installed(part: string, state: "current" | "outdated" | "missing", purpose: string): Diagnosis {
  if (state === "current") return { part, state: "ok", detail: purpose };
  return {
    part,
    state,
    detail: state === "missing" ? "this clone does not have it" : "it does not match this pmf or the configured paths",
    mend: INSTALL,
  };
}

function agentHooks(store: RecordStore, isSetUp: boolean): Diagnosis {
  const part = "Claude Code hooks";
  if (withRenewedAgentHooks(store)) {
    const detail = `those in ${SETTINGS} do not match this pmf or the configured paths`;
    return { part, state: "outdated", detail, mend: "Run pmf init --update." };
  }
  const findsPmf =
    isSetUp || store.read("node_modules/pmf/package.json") !== undefined || isExecutable(programFile("pmf"));
  return installed(part, findsPmf ? "current" : "missing", "tell the agent of new errors");
}

function workflow(action: string, files: ReadonlyMap<string, string>, hasFeatures: boolean): Diagnosis {
  const part = `workflow ${action}`;
  const use = new RegExp(String.raw`^[^#\n]*uses: *["']?(\S+)/${action}(?:\.ya?ml)?(?:@([^\s"']+))?`, "m");
  const [path, text = ""] = [...files].find(([, one]) => use.test(one)) ?? [];
  if (path === undefined)
    return {
      part,
      state: "missing",
      detail: "no workflow uses the action",
      mend: `Run pmf init${hasFeatures ? "" : " --gates-only"} --action-repo OWNER/NAME.`,
    };
  const [, repository, ref = ""] = use.exec(text) ?? [];
  const { value, error } = parseYaml(text);
  if (error) return { part, state: "broken", detail: `${path} does not parse: ${error.reason}`, mend: "Correct it." };
  if (repository === PLACEHOLDER_REPO)
    return {
      part,
      state: "broken",
      detail: `${path} names the placeholder ${PLACEHOLDER_REPO}`,
      mend: "Write the repository that hosts your pmf.",
    };
  const major = VERSION.split(".", 1).join();
  if (Number(/^v(\d+)/.exec(ref)?.[1] ?? major) < Number(major))
    return { part, state: "outdated", detail: `${path} uses ${ref}`, mend: `Write @v${major}.` };
  const { on } = asObject(value);
  const events = isObject(on) ? Object.keys(on) : [on].flat();
  return GATE_WORKFLOWS.includes(action) && !events.includes("merge_group")
    ? { part, state: "outdated", detail: `${path} would stall a merge queue`, mend: "Add merge_group under on." }
    : { part, state: "ok", detail: path };
}

/** A copy that the team has edited is theirs, so only one that is still as a release wrote it can be out of date. */
function skills(store: RecordStore, starter: string): Diagnosis[] {
  const hub = store.read(".claude/skills/pm-workflow/SKILL.md");
  if (!hub || isTeamsOwn(hub)) return [];
  const files = starterFiles(store, { starter, actionRepo: PLACEHOLDER_REPO, withSkills: true, gatesOnly: false });
  const planned = planFiles(store, files, { starter, update: true, enforce: false });
  const having = (wanted: PlannedFile["action"]): string[] =>
    unique(
      planned.flatMap(({ path, action }) => (action === wanted && /^\.claude\/skills\/([^/]+)/.exec(path)?.[1]) || []),
    );
  const [outdated, edited] = [having("update"), having("edited")];
  const own = edited.length > 0 ? `; you have edited ${listed(edited, "and")}, which pmf init --update compares` : "";
  return [
    outdated.length > 0
      ? {
          part: "skills",
          state: "outdated",
          detail: `an earlier release wrote ${listed(outdated, "and")}${own}`,
          mend: "Run pmf init --update.",
        }
      : { part: "skills", state: "ok", detail: `as this release writes them${own}` },
  ];
}

/** The scheduled workflows keep the lifecycle's ledgers, so a repository without features is not asked for them. */
export function diagnose(store: RecordStore, starter: string): Diagnosis[] {
  const files = workflowTexts(store.repository);
  const hasFeatures = store.featureNames().length > 0;
  const script = store.repository.git.ask(["config", "pmf.script"]);
  const hasMoved = script !== undefined && !existsSync(script);
  const orMoved = (state: ReturnType<typeof hookState>): typeof state =>
    state === "current" && hasMoved ? "outdated" : state;
  const hook = installed("hook", orMoved(hookState(store.repository)), "checks each commit");
  const obstacle = obstacleTo(store.repository);
  return [
    { ...hook, ...(obstacle !== undefined && hook.state !== "ok" && { mend: obstacle }) },
    installed("merge driver", orMoved(driverState(store)), "merges states, logs and ledgers"),
    ...(withoutAgentHooks(store) ? [agentHooks(store, script !== undefined && !hasMoved)] : []),
    ...[...GATE_WORKFLOWS, ...SCHEDULED]
      .map((action) => ({ action, diagnosis: workflow(action, files, hasFeatures) }))
      .filter(
        ({ action, diagnosis }) => GATE_WORKFLOWS.includes(action) || diagnosis.state !== "missing" || hasFeatures,
      )
      .map(({ diagnosis }) => diagnosis),
    ...skills(store, starter),
    {
      part: "configuration",
      state: "ok",
      detail: store.config.isFromFile ? store.config.at().file : `the defaults, since there is no ${CONFIG_FILE}`,
    },
  ];
}
