import { type ClientContext, contextAt, type ContextItem } from "@pmf/core/checks/clients/context";
import { Project } from "@pmf/core/engine/project";
import { configFileOf, configIn } from "@pmf/core/run/load-config";
import { sum } from "@pmf/core/support/lists";
import { clip, count } from "@pmf/core/support/words";
import type { Command } from "commander";
import { pathInTree } from "../check/present.js";
import { configOption, examples, jsonOption } from "../options.js";
import type { StoreFlags } from "../record-store.js";
import type { Session } from "../session.js";
import { printData, table } from "../terminal.js";

const GROUPS = {
  Skills: "skill",
  Agents: "agent",
  Commands: "command",
  Hooks: "hook",
  "MCP servers": "server",
  Settings: "settings",
} as const;

function remarksOn({ plugin, imported_by, globs, loaded_when, reason }: ContextItem): string {
  return [
    plugin && `in the plugin ${plugin}`,
    imported_by && `imported by ${imported_by}`,
    globs && `for ${globs.join(", ")}`,
    loaded_when,
    reason,
  ]
    .filter(Boolean)
    .join("; ");
}

function sizeOf({ bytes = 0, cap }: ContextItem): string {
  const kept = cap && cap.kept_bytes < bytes ? `${cap.kept_bytes} of ` : "";
  return `${kept}${count(bytes, "byte")}${cap ? ` (cap: ${cap.limit} ${cap.unit})` : ""}`;
}

function section(title: string, rows: readonly (readonly string[])[]): string[] {
  return rows.length > 0 ? [`  ${title}`, ...table(rows).map((line) => `    ${line}`)] : [];
}

function linesFor({ title, checked_against, shown_by, is_presumed, loaded, not_loaded }: ClientContext): string[] {
  const texts = loaded.filter(({ bytes }) => bytes !== undefined);
  const given = sum(
    texts.flatMap(({ bytes = 0, cap, loaded_when }) => (loaded_when ? [] : (cap?.kept_bytes ?? bytes))),
  );
  const source = checked_against === null ? "by its documentation" : `as of ${checked_against}`;
  return [
    "",
    `${title} (${is_presumed ? "presumed from" : "shown by"} ${shown_by}; ${source})`,
    ...section(
      `Instructions, in order: ${count(given, "byte")}`,
      texts.map((item) => [item.path, sizeOf(item), remarksOn(item)]),
    ),
    ...Object.entries(GROUPS).flatMap(([heading, kind]) =>
      section(
        heading,
        loaded
          .filter((item) => item.kind === kind)
          .map((item) => [
            ...(item.name === undefined ? [] : [item.name]),
            item.path,
            [clip(item.command ?? "", 60), remarksOn(item)].filter(Boolean).join("; "),
          ]),
      ),
    ),
    ...(loaded.length > 0 ? [] : ["  Nothing is loaded."]),
    ...section(
      "Not loaded",
      not_loaded.map(({ kind, path, name, reason = "" }) => [
        path,
        kind === "hook" || kind === "server" ? `${kind} ${name ?? ""}` : kind,
        reason,
      ]),
    ),
  ];
}

export function register(program: Command, session: Session): void {
  program
    .command("context")
    .description("show what each coding agent in use is given at a path, and what it will not get")
    .argument("[path]", "the file or folder at which the agent works", ".")
    .addOption(jsonOption())
    .addOption(configOption())
    .addHelpText(
      "after",
      examples({
        "pmf context": "at this folder",
        "pmf context src/api/orders.ts": "at one file, with the rules for it",
      }),
    )
    .action(async (given: string, flags: StoreFlags) => {
      const { repository, configFile } = session.runOptions(flags);
      const path = pathInTree(session, given);
      const tree = await repository.workingTree();
      const clients = contextAt(Project.of(tree, await configIn(configFileOf(repository, tree, configFile))), path);
      const none = "No file here shows that a coding agent is used. Name yours under clients in .pmf.yml.";
      printData(
        flags,
        { path, clients },
        clients.length > 0 ? [`An agent at ${path || "the root"} is given:`, ...clients.flatMap(linesFor)] : [none],
      );
    });
}
