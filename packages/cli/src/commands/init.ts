import { sharedPath } from "@pmf/core/checks/features/record-paths";
import { loadChecks } from "@pmf/core/checks/index";
import { diffOf } from "@pmf/core/engine/repair";
import { writeProjectFiles } from "@pmf/core/run/project-files";
import { count, listed } from "@pmf/core/support/words";
import { emptyTree, overlay } from "@pmf/core/tree/overlay";
import { readRepositoryName } from "@pmf/github/server";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { setUpClone } from "@pmf/lifecycle/setup/hook/clone-setup";
import { starterFiles } from "@pmf/lifecycle/setup/init";
import { planFiles, type PlannedFile } from "@pmf/lifecycle/setup/init-plan";
import { actionRepoIn, PLACEHOLDER_REPO } from "@pmf/lifecycle/setup/workflow-files";
import { type Command, InvalidArgumentError, Option } from "commander";
import { realpathSync } from "node:fs";
import { describeHookChange, starterFolder, thisInstallation } from "../installation.js";
import { examples, jsonOption } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import { Session } from "../session.js";
import { printData } from "../terminal.js";

interface Flags extends StoreFlags {
  readonly actionRepo?: string;
  readonly skills: boolean;
  readonly gatesOnly?: boolean;
  readonly enforce?: boolean;
  readonly update?: boolean;
  readonly here?: boolean;
  readonly dryRun?: boolean;
}

function repositoryName(text: string): string {
  if (!readRepositoryName(text)) throw new InvalidArgumentError("Write it as OWNER/NAME.");
  return text;
}

/** What there is to check already, in words. */
async function foundIn(store: RecordStore): Promise<string[]> {
  return (await loadChecks())
    .inventory(await store.project(), true)
    .flatMap(({ value, noun, plural }) => (typeof value === "number" && value > 0 ? count(value, noun, plural) : []));
}

async function describeFile({ action, displayPath, existing, bytes }: PlannedFile, dryRun = false): Promise<string[]> {
  if (action === "keep") return [`Kept ${displayPath}`];
  if (action !== "edited")
    return [`${dryRun ? `Would ${action}` : action === "create" ? "Created" : "Updated"} ${displayPath}`];
  const yours = overlay(emptyTree, new Map([[displayPath, existing?.bytes ?? Buffer.alloc(0)]]));
  return [
    `Kept ${displayPath}, which you have edited. This would make it the starter's:`,
    ...(await diffOf(yours, new Map([[displayPath, bytes]]))),
  ];
}

async function init(store: RecordStore, flags: Flags, startFolder: string): Promise<void> {
  const { gatesOnly: asked = false, update = false, enforce = false, dryRun = false } = flags;
  const starter = starterFolder();
  const repoInUse = actionRepoIn(store.repository);
  const actionRepo = flags.actionRepo ?? repoInUse ?? PLACEHOLDER_REPO;
  // An update adds no part that the team has gone without.
  const gatesOnly = asked || (update && store.read(sharedPath(store.config, "manifest")) === undefined);
  const withSkills = flags.skills && !(update && store.read(".claude/skills/pm-workflow/SKILL.md") === undefined);
  const files = starterFiles(store, { starter, actionRepo, withSkills, gatesOnly });
  const planned = planFiles(store, files, { starter, update, enforce });
  const found = await foundIn(store);
  const hook = setUpClone(store, thisInstallation(), { dryRun, actionRepo });
  const written = planned.filter(({ action }) => action === "create" || action === "update");
  if (!dryRun) for (const { home, path, bytes } of written) writeProjectFiles(home, new Map([[path, bytes]]));

  const pathsTo = (...actions: PlannedFile["action"][]): string[] =>
    planned.flatMap(({ action, displayPath }) => (actions.includes(action) ? displayPath : []));
  const created = pathsTo("create");
  const unaware = created.some((path) => path.endsWith("/SKILL.md"))
    ? planned.filter(
        ({ path, action, existing, bytes }) =>
          action === "keep" && path.endsWith(".json") && existing?.bytes.equals(bytes) === false,
      )
    : [];
  const remarks: [boolean, string][] = [
    [
      actionRepo === PLACEHOLDER_REPO && written.some(({ path }) => files.workflows.has(path)),
      `Replace ${PLACEHOLDER_REPO} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`,
    ],
    [
      !update && repoInUse !== undefined && repoInUse !== actionRepo,
      `The workflows that were kept take pmf from ${repoInUse ?? ""}. Add --update to make that ${actionRepo}.`,
    ],
    [
      !gatesOnly &&
        found.length > 0 &&
        store.featureNames().length === 0 &&
        created.some((path) => path.endsWith("manifest.json")),
      "To check only what is here, without the lifecycle's skills and ledgers, use --gates-only.",
    ],
    [
      !dryRun && written.length > 0,
      gatesOnly || update
        ? "Commit these files. pmf check shows what is wrong today."
        : "Commit these files, then start a feature: pmf new NAME --type feature",
    ],
  ];
  printData(
    flags,
    {
      dry_run: dryRun,
      found,
      created,
      updated: pathsTo("update"),
      edited: pathsTo("edited"),
      kept: pathsTo("keep", "edited"),
      own_skills: files.clashes,
      hook,
    },
    [
      ...(startFolder === store.repository.root
        ? []
        : [
            `This sets up ${store.repository.root}, the root of the project around this folder. For the folder alone, add --here.`,
          ]),
      ...(found.length > 0 ? [`Found ${listed(found, "and")}.`] : []),
      ...(await Promise.all(planned.map((file) => describeFile(file, dryRun)))).flat(),
      ...files.clashes.map(
        (name) =>
          `You have a skill of your own called ${name}, so pmf's was left out. pmf route will load yours in its place.`,
      ),
      ...(dryRun && hook.outcome === "installed"
        ? [`Would install the commit hook in ${hook.path}.`]
        : describeHookChange(hook)),
      ...unaware.map(
        ({ displayPath }) =>
          `${displayPath} may not know of the new skills. Edit it, or remove it and run pmf init again.`,
      ),
      ...remarks.flatMap(([applies, text]) => (applies ? text : [])),
    ],
  );
}

export function register(program: Command, session: Session): void {
  program
    .command("init")
    .description("add the workflows, the hook, a configuration and the lifecycle's skills")
    .option(
      "--action-repo <owner/name>",
      `where your copy of pmf is hosted; ${PLACEHOLDER_REPO} stands in for it`,
      repositoryName,
    )
    .addOption(
      new Option("--gates-only", "only check what is here: no skills, ledgers or scheduled workflows").conflicts(
        "enforce",
      ),
    )
    .option("--no-skills", "leave the eleven skills out")
    .option("--enforce", "refuse to leave a phase without its output, instead of warning")
    .option(
      "--update",
      "renew the agent's hooks and the starter files that nobody has edited, and show a diff for the others",
    )
    .option("--here", "make this folder a project of its own, instead of setting up the one around it")
    .option("--dry-run", "say what would be written")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples({
        "pmf init --action-repo acme/pmf --gates-only": "check each commit and pull request",
        "pmf init --action-repo acme/pmf --enforce": "adopt the lifecycle too",
      }),
    )
    .action((flags: Flags) =>
      withRecordStore(flags.here ? new Session(() => session.resolve("."), true) : session, flags, (store) =>
        init(store, flags, realpathSync(session.resolve("."))),
      ),
    );
}
