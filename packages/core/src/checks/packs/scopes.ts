import {
  type Context,
  defineRule,
  each,
  fileTarget,
  type RecordFile,
  type Rule,
  type RuleDefinition,
  type Scope,
  Skip,
  type Target,
} from "../../engine/rule.js";
import type { SourceFile } from "../../parse/source-file.js";
import { uniqueBy } from "../../support/lists.js";
import { memo } from "../../support/memo.js";
import { type ClaudeSettings, settingsIn } from "../clients/claude/settings.js";
import { type Definition, type Pack, packsOf } from "./packs.js";
import type { Layout } from "./settings.js";

/** A rule about skill packs. Errors run at write time too, and where it finds nothing to check, it says that it does not apply. */
export function definePackRule<Item extends Target>(definition: Omit<RuleDefinition<Item>, "layers">): Rule {
  return defineRule<Item>({
    ...definition,
    layers: definition.severity === "error" ? ["write", "pr", "cycle"] : ["pr", "cycle"],
    appliesTo: (context) => {
      const items = definition.appliesTo(context);
      const isNotApplicable = items.length === 0 && context.layer !== "write" && !packsOf(context.project).isEmpty;
      return isNotApplicable ? [Skip.notApplicable("the repository has no file that this rule checks")] : items;
    },
  });
}

export const packsIn = ({ project }: Context): readonly Pack[] => packsOf(project).all;

export interface PackFile extends RecordFile {
  readonly pack: Pack;
}

/** The files that each pack's layout names, as far as they exist. */
export function packFiles(
  pathsOf: (layout: Layout, pack: Pack, context: Context) => readonly (string | undefined)[] | undefined,
): Scope<PackFile> {
  return memo((context: Context) => {
    const { tree } = context.project;
    const wanted = packsIn(context).flatMap((pack) =>
      (pathsOf(pack.layout, pack, context) ?? []).flatMap((path) => (path === undefined ? [] : { pack, path })),
    );
    tree.readAll(wanted.map(({ path }) => path));
    return uniqueBy(wanted, ({ path }) => tree.ownPath(path)).flatMap(({ pack, path }) => {
      const file = tree.read(path);
      return file ? { ...fileTarget(file), pack } : [];
    });
  });
}

export type Document = Definition & { readonly file: SourceFile };

function documents(kind: "skills" | "agents" | "commands"): Scope<Document> {
  return memo(({ project }: Context) => {
    const definitions = packsOf(project)[kind];
    project.tree.readAll(definitions.map(({ path }) => path));
    return definitions.flatMap((definition) => {
      const file = project.tree.read(definition.path);
      return file ? { ...definition, file } : [];
    });
  });
}

/** With the files that cannot be read, for the one rule that reports them. */
export const skillFiles = documents("skills");
export const agentFiles = documents("agents");
export const commandFiles = documents("commands");

const readable = (scope: Scope<Document>): Scope<Document> =>
  each(scope, (document) => [
    document.file.unreadable ? new Skip("the file cannot be read", document.subject) : document,
  ]);
export const skills = readable(skillFiles);
export const agents = readable(agentFiles);
const commands = readable(commandFiles);
export const definitions: Scope<Document> = (context) => [...skills(context), ...agents(context), ...commands(context)];

export const settingsFiles = packFiles((_layout, pack) => pack.settingsPaths);

export type PackSettings = PackFile & ClaudeSettings;

/** A file that is not valid has its one finding, and every other rule skips it. */
export const settings: Scope<PackSettings> = each(settingsFiles, (target) => {
  const valid = settingsIn(target.file);
  return [valid ? { ...target, ...valid } : new Skip("the settings file is not valid")];
});
