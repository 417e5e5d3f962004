// The skills, agents and commands that lie where Claude Code looks, in a project or in a plugin.
import type { Project } from "../../../engine/project.js";
import { frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, isInside, joinPath } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { groupBy } from "../../../support/lists.js";
import { quote } from "../../../support/words.js";
import { PROJECT_LAYOUT } from "../../packs/layouts.js";
import { type Definition, type Pack, packsOf } from "../../packs/packs.js";
import { type Part, type Scene, withFaults } from "../client.js";
import { lateFrontMatterIn } from "../front-matter-flaws.js";
import { definitionIn, firstLineOf, misplaced } from "../places.js";
import { isOn, looseSkillsIn, unlessOthers } from "../skills.js";
import { agentFaults } from "./agents.js";
import { IN_PART, neverLoads, WARNING } from "./faults.js";
import { declares, isDeclared } from "./plugins.js";
import { projectSkills, skillOf } from "./skills.js";

function command(scene: Scene, { path, pack }: Definition, file: SourceFile): Part {
  const part = definitionIn("command", scene, file);
  const late = lateFrontMatterIn(file);
  const isReplaced =
    pack.plugin?.declarations.some(({ data }) => data.commands !== undefined) &&
    !declares(pack.plugin, path, "commands");
  return {
    ...part,
    description: late === undefined ? (part.description ?? firstLineOf(file)) : undefined,
    loadedWhen: isOn(frontMatterOf(file)?.data["disable-model-invocation"]) ? "when the user calls it" : undefined,
    faults: [
      ...(late === undefined
        ? []
        : [
            neverLoads(
              "front matter",
              file.at(late),
              "its front matter is not at the top of the file",
              "Move what stands above it below it.",
              IN_PART,
            ),
          ]),
      ...(isReplaced
        ? [
            neverLoads(
              "not listed",
              lineIn(path),
              "commands in the manifest replaces the folder and leaves it out",
              "",
              {
                code: undefined,
              },
            ),
          ]
        : []),
    ],
  };
}

/** A command is often kept beside its skill for other tools, so this is seldom worth mending. */
function unlessSkillsHaveNames(commands: readonly Part[], skills: readonly Part[]): Part[] {
  const twins = groupBy(skills, ({ path }) => `${folderOf(path).replace("/skills/", "/commands/")}.md`);
  return commands.map((part) => {
    const [twin] = twins.get(part.path) ?? [];
    if (!twin) return part;
    const reason = `it takes the skill ${twin.path} instead`;
    return withFaults(part, [
      neverLoads("name twice", lineIn(part.path), reason, "Remove one of the two.", { atMost: "advisory" }),
    ]);
  });
}

/** Of two agents with one name, or two skills of a plugin, only one loads. */
function withoutNamesakes(parts: readonly Part[], { plugin }: Pack): Part[] {
  // A plugin's agent is called by its folder too.
  const callName = ({ kind, name = "", path }: Part): string =>
    kind === "agent" && plugin ? `${folderOf(path)} ${name}` : name;
  const groups = groupBy(parts, callName);
  return parts.map((part) => {
    const [first = part] = groups.get(callName(part)) ?? [];
    const reason = `${first.path} is called ${quote(part.name ?? "")} too, and only one of the two loads`;
    const isTwin = first !== part && first.description !== undefined;
    return isTwin
      ? withFaults(part, [neverLoads("name twice", lineIn(part.path), reason, "Give each its own name.", WARNING)])
      : part;
  });
}

/** A plugin's parts inside .claude-plugin, and its hooks outside hooks/. */
function besideTheManifest(scene: Scene, pack: Pack): Part[] {
  const { tree, root } = scene;
  const inside = (["skill", "agent", "command", "hook"] as const).flatMap((kind) => {
    const folder = joinPath(root, `.claude-plugin/${kind}s`);
    const isListed = pack.plugin?.declared.some(({ path }) => path !== undefined && isInside(path, folder));
    const [file] = !isListed && tree.realPath(folder) === folder ? tree.filesUnder(folder) : [];
    const [reason, hint] = [
      `it does not look for ${kind}s inside .claude-plugin`,
      "Move the folder up, beside .claude-plugin.",
    ];
    return file === undefined ? [] : misplaced(kind, scene, file, { reason, hint, ...WARNING });
  });
  const hasHooks =
    pack.settingsPaths.length > 0 || pack.plugin?.declarations.some(({ data }) => data.hooks !== undefined);
  const [reason, hint] = [
    "it reads a plugin's hooks from hooks/hooks.json",
    "Move the file there, or name it under hooks in plugin.json.",
  ];
  const strays = hasHooks
    ? []
    : tree.readAll(["hooks.json", ".claude-plugin/hooks.json"].map((name) => joinPath(root, name)));
  return [...inside, ...strays.map(({ path }) => misplaced("hook", scene, path, { reason, hint, ...WARNING }))];
}

/** Only Claude Code's own places are judged. Other tools and installers search more widely. */
export const claudesPacks = (project: Project): Pack[] =>
  packsOf(project).all.filter(({ plugin, layout }) => isDeclared(plugin) || layout.name === PROJECT_LAYOUT.name);

export function definitionsIn(project: Project): Part[] {
  const { tree } = project;
  return claudesPacks(project).flatMap((pack) => {
    const { root, plugin } = pack;
    const scene: Scene = { project, tree, root, uses: () => true };
    const read = (definitions: readonly Definition[], partOf: (one: Definition, file: SourceFile) => Part): Part[] => {
      const own = definitions.filter(({ path }) => plugin !== undefined || isInside(path, joinPath(root, ".claude")));
      tree.readAll(own.map(({ path }) => path));
      return own.flatMap((one) => {
        const file = tree.read(one.path);
        return file && !file.unreadable ? partOf(one, file) : [];
      });
    };
    const skills = read(plugin ? pack.skills : projectSkills(scene, pack), (one, file) =>
      unlessOthers(tree, skillOf(scene, one, file)),
    );
    const agents = read(pack.agents, (one, file) =>
      definitionIn("agent", scene, file, [...agentFaults(scene, one, file)]),
    );
    const commands = read(pack.commands, (one, file) => command(scene, one, file));
    const loose = plugin ? looseSkillsIn(scene, joinPath(root, "skills")) : [];
    const parts = [
      ...(plugin && plugin.entries.length < 2 ? withoutNamesakes(skills, pack) : skills),
      ...withoutNamesakes(agents, pack),
      ...unlessSkillsHaveNames(commands, skills),
      ...loose.map((part): Part => ({
        ...part,
        faults: part.faults?.map((one) => ({ ...one, atMost: one.atMost ?? "warning" })),
      })),
      ...(plugin ? besideTheManifest(scene, pack) : []),
    ];
    return parts.map((part) => ({ ...part, plugin: plugin && (plugin.names[0] ?? root) }));
  });
}
