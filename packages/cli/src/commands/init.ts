import { realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { readProjectFile, writeProjectFiles } from "@pmf/core/run/project-files";
import { Repository } from "@pmf/core/run/repository";
import { readRepositoryName } from "@pmf/github/server";
import { setUpClone } from "@pmf/lifecycle/hook/clone-setup";
import { PLACEHOLDER_REPO, starterFiles } from "@pmf/lifecycle/init";
import { type Command, InvalidArgumentError } from "commander";
import { describeHookChange, thisInstallation } from "../installation.js";
import { examples, jsonOption } from "../options.js";
import { type StoreFlags, withRecordStore } from "../record-store.js";
import { Session } from "../session.js";
import { printData } from "../terminal.js";

interface Flags extends StoreFlags {
  readonly actionRepo: string;
  readonly skills: boolean;
  readonly dryRun?: boolean;
  readonly here?: boolean;
}

function repositoryName(text: string): string {
  if (!readRepositoryName(text)) throw new InvalidArgumentError("Write it as OWNER/NAME.");
  return text;
}

export function register(program: Command, session: Session): void {
  program
    .command("init")
    .description("add the workflows, the hook, a configuration and the skills; it overwrites nothing")
    .option("--action-repo <owner/name>", "where your copy of pmf is hosted", repositoryName, PLACEHOLDER_REPO)
    .option("--no-skills", "leave the eleven skills out")
    .option("--here", "make this folder a project of its own, instead of setting up the one around it")
    .option("--dry-run", "say what would be written")
    .addOption(jsonOption())
    .addHelpText("after", examples({ "pmf init --action-repo acme/pmf": "set this repository up" }))
    .action((flags: Flags) =>
      withRecordStore(flags.here ? new Session(() => session.resolve("."), true) : session, flags, (store) => {
        const { repository } = store;
        const installation = thisInstallation();
        const { workflows, records } = starterFiles(store, {
          starter: join(dirname(installation.script), "starter"),
          actionRepo: flags.actionRepo,
          withSkills: flags.skills,
        });
        const places = [
          { home: Repository.at(repository.requireCheckout().top), files: workflows },
          { home: repository, files: records },
        ];
        const planned = places.flatMap(({ home, files }) =>
          [...files].map(([path, bytes]) => ({
            home,
            path,
            bytes,
            displayPath: relative(repository.root, join(home.root, path)).replaceAll("\\", "/"),
            existing: readProjectFile(home, path),
          })),
        );
        const fresh = planned.filter(({ existing }) => !existing);
        const hook = setUpClone(store, installation, flags.dryRun);
        if (!flags.dryRun) for (const { home, path, bytes } of fresh) writeProjectFiles(home, new Map([[path, bytes]]));

        const outdated = fresh.some(({ path }) => path.endsWith("/SKILL.md"))
          ? planned.filter(
              ({ path, existing, bytes }) => path.endsWith(".json") && existing?.bytes.equals(bytes) === false,
            )
          : [];
        const hasPlaceholder = flags.actionRepo === PLACEHOLDER_REPO && fresh.some(({ path }) => workflows.has(path));
        printData(
          flags,
          {
            dry_run: flags.dryRun ?? false,
            created: fresh.map(({ displayPath }) => displayPath),
            kept: planned.flatMap(({ displayPath, existing }) => (existing ? displayPath : [])),
            hook,
          },
          [
            ...(realpathSync(session.resolve(".")) === repository.root
              ? []
              : [
                  `This sets up ${repository.root}, the root of the project around this folder. For the folder alone, add --here.`,
                ]),
            ...planned.map(
              ({ displayPath, existing }) =>
                `${existing ? "Kept" : flags.dryRun ? "Would create" : "Created"} ${displayPath}`,
            ),
            ...(flags.dryRun && hook.outcome === "installed"
              ? [`Would install the commit hook in ${hook.path}.`]
              : describeHookChange(hook)),
            ...outdated.map(
              ({ displayPath }) =>
                `${displayPath} may not know of the new skills. Edit it, or remove it and run pmf init again.`,
            ),
            ...(hasPlaceholder
              ? [
                  `Replace ${PLACEHOLDER_REPO} in the workflows with the repository that hosts your pmf, or GitHub will not find the actions.`,
                ]
              : []),
            ...(flags.dryRun || fresh.length === 0
              ? []
              : ["Commit these files, then start a feature: pmf new NAME --type feature"]),
          ],
        );
      }),
    );
}
