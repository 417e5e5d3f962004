// The skills, agents and commands that lie where Claude Code looks, in a project or in a plugin.
import type { Project } from "../../../engine/project.js";
import { type FrontMatter, frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, isInside, joinPath, nameOf } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { groupBy } from "../../../support/lists.js";
import { asText, isEmpty } from "../../../support/values.js";
import { listed, quote } from "../../../support/words.js";
import { PROJECT_LAYOUT } from "../../packs/layouts.js";
import { type Definition, type Pack, packsOf } from "../../packs/packs.js";
import { preloadsOf } from "../../packs/skill-names.js";
import { type Fault, type Part, type Scene, type SkillHabits, withFaults } from "../client.js";
import { definitionIn, firstLineOf, misplaced } from "../places.js";
import { lateFrontMatterIn, syntaxFlawOf } from "../skill-flaws.js";
import { isOn, looseSkillsIn, unlessOthers, skillFilesIn, skillIn, tooDeep } from "../skills.js";
import { TOOLS } from "./facts.js";
import { isDeclared } from "./plugins.js";

export const SKILLS: SkillHabits = {
  folders: [".claude/skills"],
  depth: 0,
  drops: ["late front matter", "broken YAML", "description type"],
  cutsAt: 1536,
  fallsBack: true,
  hides: true,
};

const fault = (item: string, at: Fault["at"], reason: string, hint: string, more?: Partial<Fault>): Fault => {
  return { code: "NEVER_LOADED", item, at, reason, hint, ...more };
};
const WARNING = { atMost: "warning" } as const;
const IN_PART = { ...WARNING, loses: "some of it" } as const;

/** Whether a plugin's manifest names a place that holds this path, as a part of one kind. */
const declares = ({ plugin }: Pack, path: string, kind?: string): boolean =>
  plugin?.declared.some(
    (part) => (kind ?? part.kind) === part.kind && part.path !== undefined && isInside(path, part.path),
  ) === true;

function skill({ tree }: Scene, { path, pack }: Definition, file: SourceFile): Part {
  const found = skillIn(tree, file, SKILLS);
  // It lists a skill whose front matter it cannot read, under the file's first line.
  const faults = (found.faults ?? []).map((one): Fault => (one.code ? one : { ...one, loses: "some of it" }));
  const description = faults.some(({ loses }) => loses)
    ? file.text.trimStart().split("\n", 1).join()
    : found.description;
  const folder = folderOf(path);
  const homes = pack.layout.skills ?? [];
  const isPlaced = homes.some((home) => [path, folderOf(folder), ...(pack.plugin ? [folder] : [])].includes(home));
  const isLinked = (): boolean =>
    homes.some((home) => tree.children(home).some((name) => tree.realPath(joinPath(home, name)) === folder));
  const isOwnPlugin = !pack.plugin && tree.hasFolder(joinPath(folderOf(folderOf(folder)), ".claude-plugin"));
  if (!isPlaced && !isOwnPlugin && !isLinked()) {
    // A manifest that lists its skills leaves the others out on purpose.
    const isChosen = pack.plugin?.declared.some(({ kind, path: listed }) => kind === "skills" && listed !== homes[0]);
    const hint = pack.plugin && "Move it up, or list its folder under skills in plugin.json.";
    faults.push({
      ...tooDeep(path, homes[0] ?? "", hint),
      ...(pack.plugin && WARNING),
      ...(isChosen && { code: undefined }),
    });
  }
  return { ...found, folder: pack.root, description, faults };
}

/** Every tool of its own starts with a capital. */
function toolFaults(frontMatter: FrontMatter): Fault[] {
  const names = [frontMatter.data.tools].flat().flatMap(
    (value) =>
      asText(value)
        ?.replace(/\(.*?\)/g, "")
        .split(/[\s,]+/) ?? [],
  );
  const strange = names.filter((name) => /^[a-z]/.test(name) && !name.startsWith("mcp__"));
  const twins = TOOLS.filter((tool) => strange.includes(tool.toLowerCase()));
  const hint =
    twins.length > 0
      ? `Letter case counts: write ${listed(twins, "and")}.`
      : "Name tools such as Read and Grep, or remove the field.";
  const at = frontMatter.at("tools");
  if (names.length > 0 && strange.length === names.length)
    return [
      fault(
        "tools",
        at,
        "it knows none of the agent's tools, and so refuses to start it",
        hint,
        twins.length > 0 ? {} : WARNING,
      ),
    ];
  return twins.length > 0 ? [fault("tools", at, "it leaves out the tools that it does not know", hint, IN_PART)] : [];
}

function* agentFaults({ tree }: Scene, { path, pack }: Definition, file: SourceFile): Generator<Fault> {
  const { plugin } = pack;
  const frontMatter = frontMatterOf(file);
  const list = plugin?.declarations.find((one) => one.file === plugin.manifest && one.data.agents !== undefined);
  if (list && frontMatter && !declares(pack, path, "agents")) {
    const reason = `agents in ${list.file.path} replaces the folder and leaves it out`;
    yield fault("not listed", lineIn(path), reason, "List it there, or remove the list.", WARNING);
  }
  // Pages that agents share are usually kept in a folder of their own, or named in capitals.
  const isOnTop = nameOf(folderOf(path)) === "agents";
  const late = lateFrontMatterIn(file);
  if (late !== undefined)
    yield fault(
      "front matter",
      file.at(late),
      "its front matter is not at the top of the file",
      "Move what stands above it below it.",
    );
  else if (!frontMatter) {
    const hint = "Add one with name and description, or move the file out of the folder.";
    const isMeant = isOnTop && !/^[A-Z_-]+\.md$/.test(nameOf(path));
    yield fault("front matter", file.at(0), "it has no front matter", hint, {
      ...(plugin ? IN_PART : WARNING),
      ...(!isMeant && { code: undefined }),
    });
  }
  if (!frontMatter || late !== undefined) return;
  if (frontMatter.error) {
    const isBroken = syntaxFlawOf(file, frontMatter) === "broken YAML";
    if (isBroken)
      yield fault("YAML", frontMatter.error.at, "its front matter is not valid YAML", "", { code: undefined });
    return;
  }
  const name = asText(frontMatter.data.name);
  const lacking = [
    ...(name === undefined && !plugin ? ["name"] : []),
    ...(isEmpty(frontMatter.data.description) ? ["description"] : []),
  ];
  if (lacking.length > 0) {
    const more = name === undefined && !isOnTop ? { code: undefined } : plugin && IN_PART;
    yield fault(
      "fields",
      frontMatter.at(),
      `it has no ${lacking.join(" and no ")}`,
      "Add that to the front matter.",
      more,
    );
  }
  if (name !== undefined && !plugin && /^-|:/.test(name)) {
    const reason = `its name ${quote(name)} has a colon or starts with a hyphen`;
    yield fault("name", frontMatter.at("name"), reason, "Use letters, digits and inner hyphens.");
  }
  yield* toolFaults(frontMatter);
  for (const preload of preloadsOf(frontMatter)) {
    const preloaded = tree.read(pack.skills.find((one) => one.name === preload.split(":").at(-1))?.path ?? "");
    if (preloaded && isOn(frontMatterOf(preloaded)?.data["disable-model-invocation"])) {
      const reason = `the skill ${quote(preload)} is not preloaded, since it has disable-model-invocation`;
      yield fault(
        `preload ${preload}`,
        frontMatter.at("skills"),
        reason,
        "Remove that from the skill, or the skill from this list.",
        IN_PART,
      );
    }
  }
}

function command(scene: Scene, { path, pack }: Definition, file: SourceFile): Part {
  const part = definitionIn("command", scene, file);
  const late = lateFrontMatterIn(file);
  const isReplaced =
    pack.plugin?.declarations.some(({ data }) => data.commands !== undefined) && !declares(pack, path, "commands");
  return {
    ...part,
    description: late === undefined ? (part.description ?? firstLineOf(file)) : undefined,
    loadedWhen: isOn(frontMatterOf(file)?.data["disable-model-invocation"]) ? "when the user calls it" : undefined,
    faults: [
      ...(late === undefined
        ? []
        : [
            fault(
              "front matter",
              file.at(late),
              "its front matter is not at the top of the file",
              "Move what stands above it below it.",
              IN_PART,
            ),
          ]),
      ...(isReplaced
        ? [
            fault("not listed", lineIn(path), "commands in the manifest replaces the folder and leaves it out", "", {
              code: undefined,
            }),
          ]
        : []),
    ],
  };
}

/** A command is often kept beside its skill for other tools, so this is seldom worth mending. */
function unlessSkillHasName(part: Part, skills: readonly Part[]): Part {
  const twin = skills.find(({ path }) => `${folderOf(path).replace("/skills/", "/commands/")}.md` === part.path);
  if (!twin) return part;
  const reason = `it takes the skill ${twin.path} instead`;
  return withFaults(part, [
    fault("name twice", lineIn(part.path), reason, "Remove one of the two.", { atMost: "advisory" }),
  ]);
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
      ? withFaults(part, [fault("name twice", lineIn(part.path), reason, "Give each its own name.", WARNING)])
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
      unlessOthers(tree, skill(scene, one, file)),
    );
    const agents = read(pack.agents, (one, file) =>
      definitionIn("agent", scene, file, [...agentFaults(scene, one, file)]),
    );
    const loose = looseSkillsIn(scene, joinPath(root, plugin ? "skills" : ".claude/skills"));
    const parts = [
      ...(plugin && plugin.entries.length < 2 ? withoutNamesakes(skills, pack) : skills),
      ...withoutNamesakes(agents, pack),
      ...read(pack.commands, (one, file) => unlessSkillHasName(command(scene, one, file), skills)),
      ...loose.map((part) =>
        plugin ? { ...part, faults: part.faults?.map((one) => ({ ...one, atMost: one.atMost ?? "warning" })) } : part,
      ),
      ...(plugin ? besideTheManifest(scene, pack) : []),
    ];
    return parts.map((part) => ({ ...part, plugin: plugin && (plugin.names[0] ?? root) }));
  });
}

/** A pack has a linked skill under its file's own name. Claude Code finds it by the link. */
function projectSkills({ tree, root }: Scene, pack: Pack): Definition[] {
  const home = joinPath(root, ".claude/skills");
  return skillFilesIn(tree, home).map((path) => ({
    kind: "skill",
    name: nameOf(folderOf(path)),
    subject: path,
    path,
    pack,
  }));
}
