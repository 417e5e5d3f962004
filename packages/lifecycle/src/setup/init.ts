import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { CONFIG_FILE } from "@pmf/core/engine/config";
import { jsonBytes } from "@pmf/core/parse/json-document";
import { asList, asObject } from "@pmf/core/support/values";
import { VERSION } from "@pmf/core/support/version";
import type { Git } from "@pmf/core/tree/git/git";
import { findCommit } from "@pmf/core/tree/git/revisions";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { RecordStore } from "../records/record-store.js";
import { filesIn, isTeamsOwn, starterSkillsIn } from "./starter.js";
import { PLACEHOLDER_REPO } from "./workflow-files.js";

const SKILLS = ".claude/skills";
/** The workflows that judge a change. The other two keep the lifecycle's ledgers. */
export const GATE_WORKFLOWS = ["pr-integrity", "write-time-check"];

export interface InitOptions {
  /** The folder of files that ships with the command. */
  readonly starter: string;
  readonly actionRepo: string;
  readonly withSkills: boolean;
  readonly gatesOnly: boolean;
}

export interface StarterFiles {
  /** From the top of the git repository. */
  readonly workflows: Map<string, Buffer>;
  /** From the project's root. */
  readonly records: Map<string, Buffer>;
  /** The names under which the team has a skill of its own, so that pmf's is left out. */
  readonly clashes: readonly string[];
}

/** The remote's, else a usual name that exists, else the branch that is checked out. */
function defaultBranchOf(git: Git): string | undefined {
  const exists = (name: string): boolean =>
    ["refs/heads", "refs/remotes/origin"].some((home) => findCommit(git, `${home}/${name}`) !== undefined);
  return (
    git.ask(["symbolic-ref", "--quiet", "refs/remotes/origin/HEAD"])?.replace("refs/remotes/origin/", "") ??
    ["main", "master", "trunk", "develop"].find(exists) ??
    git.ask(["symbolic-ref", "--quiet", "--short", "HEAD"])
  );
}

/** What `pmf init` would write. */
export function starterFiles(
  store: RecordStore,
  { starter, actionRepo, withSkills, gatesOnly }: InitOptions,
): StarterFiles {
  const branch = defaultBranchOf(store.repository.git);
  const text = (...path: string[]): string =>
    readFileSync(join(starter, ...path), "utf8")
      .replaceAll(PLACEHOLDER_REPO, actionRepo)
      .replace("branches: [main]", (usual) =>
        branch === undefined
          ? usual
          : `branches: [${/^[A-Za-z][\w./-]*$/.test(branch) ? branch : JSON.stringify(branch)}]`,
      );
  const folder = store.repository.requireCheckout().prefix.replace(/\/$/, "");
  const workflows = new Map(
    readdirSync(join(starter, "workflows"))
      .filter((name) => !gatesOnly || GATE_WORKFLOWS.includes(name.replace(".yml", "")))
      .map((name): [string, Buffer] => [
        `.github/workflows/${folder && `${folder.replace(/\W+/g, "-")}-`}${name}`,
        Buffer.from(folder ? forFolder(text("workflows", name), folder) : text("workflows", name)),
      ]),
  );
  const records = new Map<string, Buffer>([
    [store.config.isFromFile ? store.config.at().file : CONFIG_FILE, Buffer.from(text("pmf.yml"))],
  ]);
  if (gatesOnly) return { workflows, records, clashes: [] };

  const offered = withSkills ? starterSkillsIn(starter) : [];
  const clashes = offered.filter((name) => {
    const file = store.read(`${SKILLS}/${name}/SKILL.md`);
    return file !== undefined && isTeamsOwn(file);
  });
  const present = store.namesIn(SKILLS).filter((name) => store.read(`${SKILLS}/${name}/SKILL.md`)?.bytes.length);
  const skills = new Set([...offered, ...present.filter((name) => starterSkillsIn(starter).includes(name))]);
  const hubs = Number(skills.has("pm-workflow"));
  const manifest = {
    framework_version: VERSION.replace(/\.\d+$/, ""),
    description: "Which version of the PM Framework this repository follows, and how many skills it has.",
    structure: { hub_skills: hubs, spoke_skills: skills.size - hubs, total_skills: skills.size },
  };
  const routing = text("skill-routing.json");
  records.set(sharedPath(store.config, "manifest"), jsonBytes(manifest));
  records.set(sharedPath(store.config, "routing"), withSkills ? Buffer.from(routing) : routingFor(routing, skills));
  for (const name of offered.filter((one) => !clashes.includes(one)))
    for (const path of filesIn(join(starter, "skills", name)))
      records.set(`${SKILLS}/${name}/${path}`, Buffer.from(text("skills", name, path)));
  return { workflows, records, clashes };
}

/** Points a workflow at one project of a monorepo, with names that no other project's has. */
function forFolder(workflow: string, folder: string): string {
  const slug = folder.replace(/\W+/g, "-");
  return workflow
    .replace(/^name: .*/, (line) => `${line} (${slug})`)
    .replace("group: pmf-", `group: pmf-${slug}-`)
    .replace(/^( +)- uses: \S+\/([\w-]+)@v7\n(?: +with:\n)?/m, (step, indent: string, action: string) => {
      const inputs = [
        `working-directory: ${JSON.stringify(folder)}`,
        ...(action === "pr-integrity" ? [`status-context: pm-framework/pr-integrity/${slug}`] : []),
      ];
      return `${step.split("\n", 1).join()}\n${indent}  with:\n${inputs.map((input) => `${indent}    ${input}\n`).join("")}`;
    });
}

/** The routing file with only the skills that the repository has, since naming another is a finding. */
function routingFor(text: string, skills: ReadonlySet<string>): Buffer {
  const routing = asObject(JSON.parse(text));
  const phases = Object.entries(asObject(routing.phase_skills)).map(([phase, route]): [string, unknown] => [
    phase,
    {
      ...asObject(route),
      skills: asList(asObject(route).skills).filter((name) => typeof name === "string" && skills.has(name)),
    },
  ]);
  return jsonBytes({ ...routing, phase_skills: Object.fromEntries(phases), compressed_views: {} });
}
