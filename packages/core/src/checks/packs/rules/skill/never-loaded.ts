import { type Context, each, type Problem, type Skip, type Target, where } from "../../../../engine/rule.js";
import { isFenced } from "../../../../parse/code-regions.js";
import { frontMatterOf } from "../../../../parse/front-matter.js";
import { folderOf, isInside, isMarkdown, joinPath, nameOf } from "../../../../parse/paths.js";
import { lineIn, type Place } from "../../../../parse/source-file.js";
import { groupBy } from "../../../../support/lists.js";
import { asText, isEmpty } from "../../../../support/values.js";
import { quote } from "../../../../support/words.js";
import { PROJECT_LAYOUT } from "../../layouts.js";
import type { Definition, Pack } from "../../packs.js";
import { isDeclared } from "../../plugins.js";
import { agents, definePackRule, type Document, packsIn, skills } from "../../scopes.js";
import { preloadsOf } from "../../skill-names.js";

/** A file that is meant to be a skill, an agent or a command. */
interface Candidate extends Target {
  readonly problems: () => readonly Problem[];
}

const warning = (item: string, at: Place, message: string, hint: string): Problem => ({
  item,
  severity: "warning",
  at,
  message,
  hint,
});
const isOn = (value: unknown): boolean => /^(?:true|yes|on|1)$/i.test(String(value));

/** Only Claude Code's own places are judged. Other tools and installers search more widely. */
function isClaudes({ pack, path }: Definition): boolean {
  return pack.plugin ? isDeclared(pack.plugin) : isInside(path, joinPath(pack.root, ".claude"));
}

function* skillProblems({ path, pack }: Document, { project: { tree } }: Context): Generator<Problem> {
  if (nameOf(path) !== "SKILL.md")
    yield {
      item: "file name",
      at: lineIn(path),
      message: `the skill does not load on Linux, since its file is ${nameOf(path)}`,
      hint: "Rename it to SKILL.md.",
    };
  const folder = folderOf(path);
  const homes = pack.layout.skills ?? [];
  const isPlaced = homes.some((home) => [path, folder, folderOf(folder)].includes(home));
  // A manifest that lists its skills leaves the others out on purpose, and a link may lift one to the right depth.
  const isChosen = pack.plugin?.declared.some(({ kind, path: listed }) => kind === "skills" && listed !== homes[0]);
  const isLinked = (): boolean =>
    homes.some((home) => tree.children(home).some((name) => tree.realPath(joinPath(home, name)) === folder));
  const isOwnPlugin = !pack.plugin && tree.hasFolder(joinPath(folderOf(folderOf(folder)), ".claude-plugin"));
  if (!isPlaced && !isChosen && !isOwnPlugin && !isLinked())
    yield warning(
      "depth",
      lineIn(path),
      `the skill lies too deep for Claude Code, which looks only directly in ${homes[0] ?? ""}`,
      pack.plugin ? "Move it up, or list its folder under skills in plugin.json." : "Move its folder up.",
    );
}

function* agentProblems({ file, path, pack }: Document, { project }: Context): Generator<Problem> {
  const frontMatter = frontMatterOf(file);
  const listed = pack.plugin?.declarations.find(
    ({ file: manifest, data }) => manifest === pack.plugin?.manifest && data.agents !== undefined,
  );
  if (
    listed &&
    frontMatter &&
    !pack.plugin?.declared.some((part) => part.kind === "agents" && isInside(path, part.path ?? "\0"))
  )
    yield warning(
      "not listed",
      lineIn(path),
      `the agent does not load, since agents in ${listed.file.path} replaces the folder and leaves it out`,
      "List it there, or remove the list.",
    );
  if (!frontMatter) {
    const buried = /^---\n(?:name|description):/m.exec(file.text.slice(0, 1000));
    if (buried && !isFenced(file, buried.index))
      yield {
        item: "front matter",
        at: file.at(buried.index),
        message: "the front matter is not at the top of the file, so the agent has no name or description",
        hint: "Move what stands above it below it.",
      };
    // Pages that agents share are usually kept in a folder of their own, or named in capitals.
    else if (nameOf(folderOf(path)) === "agents" && !/^[A-Z_-]+\.md$/.test(nameOf(path)))
      yield warning(
        "front matter",
        file.at(0),
        `the agent has no front matter, so Claude Code ${pack.plugin ? "cannot tell when to use it" : "skips it"}`,
        "Add one with name and description, or move the file out of the folder.",
      );
    return;
  }
  if (frontMatter.error) return;
  const name = asText(frontMatter.data.name);
  const lacking = [
    ...(name === undefined && !pack.plugin ? ["name"] : []),
    ...(isEmpty(frontMatter.data.description) ? ["description"] : []),
  ];
  const isSharedPage = name === undefined && nameOf(folderOf(path)) !== "agents";
  if (lacking.length > 0 && !isSharedPage)
    yield warning(
      "fields",
      frontMatter.at(),
      `the agent has no ${lacking.join(" and no ")}, so Claude Code ${pack.plugin ? "cannot tell when to use it" : "skips it"}`,
      "Add that to the front matter.",
    );
  if (name !== undefined && !pack.plugin && /^-|:/.test(name))
    yield {
      item: "name",
      at: frontMatter.at("name"),
      message: `Claude Code skips the agent, since its name ${quote(name)} has a colon or starts with a hyphen`,
      hint: "Use letters, digits and inner hyphens.",
    };
  for (const preload of preloadsOf(frontMatter)) {
    const skill = pack.skills.find((one) => one.name === preload.split(":").at(-1));
    const skillFile = skill && project.tree.read(skill.path);
    if (skillFile && isOn(frontMatterOf(skillFile)?.data["disable-model-invocation"]))
      yield warning(
        `preload ${preload}`,
        frontMatter.at("skills"),
        `the skill ${quote(preload)} is not preloaded, since it has disable-model-invocation`,
        "Remove that from the skill, or the skill from this list.",
      );
  }
}

/** Of two agents with one name, or two skills of a plugin, only one loads. */
function namesakes(pack: Pack, { project: { tree } }: Context): Candidate[] {
  const callName = ({ kind, name, path }: Definition): string => {
    const file = tree.read(path);
    const stated = asText(file && frontMatterOf(file)?.data.name);
    // A plugin's agent is called by its folder too.
    return kind === "skill" ? (stated ?? name) : `${pack.plugin ? folderOf(path) : ""} ${stated ?? path}`;
  };
  return [pack.agents, pack.plugin && pack.plugin.entries.length < 2 ? pack.skills : []].flatMap((definitions) => {
    const own = definitions.filter(isClaudes);
    tree.readAll(own.map(({ path }) => path));
    return [...groupBy(own, callName)].flatMap(([name, [first, ...others]]) =>
      others.map(({ subject, path, kind }) => ({
        subject,
        path,
        problems: () => [
          warning(
            "name twice",
            lineIn(path),
            `${first?.path ?? ""} is called ${quote(name.slice(name.indexOf(" ") + 1))} too, so only one of the two ${kind}s loads`,
            "Give each its own name.",
          ),
        ],
      })),
    );
  });
}

/** Parts inside .claude-plugin, and skills that are loose files. */
function misplaced(pack: Pack, { project: { tree } }: Context): Candidate[] {
  const candidate = (path: string, message: string, hint: string): Candidate => ({
    subject: path,
    path,
    problems: () => [warning("place", lineIn(path), message, hint)],
  });
  const inMeta = ["skills", "agents", "commands", "hooks"].flatMap((name) => {
    const folder = joinPath(pack.root, ".claude-plugin", name);
    const isListed = pack.plugin?.declared.some(({ path }) => path !== undefined && isInside(path, folder));
    const [file] = pack.plugin && !isListed && tree.realPath(folder) === folder ? tree.filesUnder(folder) : [];
    return file === undefined
      ? []
      : candidate(
          file,
          `Claude Code does not look for ${name} inside .claude-plugin`,
          "Move the folder up, beside .claude-plugin.",
        );
  });
  const home = joinPath(pack.root, pack.plugin ? "skills" : ".claude/skills");
  const files =
    isDeclared(pack.plugin) || pack.layout.name === PROJECT_LAYOUT.name
      ? tree.children(home).filter((name) => isMarkdown(name) && !/^(?:[A-Z_]+\.|_)/.test(name))
      : [];
  const loose = tree
    .readAll(files.map((name) => joinPath(home, name)))
    .filter((file) => frontMatterOf(file)?.data.description !== undefined);
  return [
    ...inMeta,
    ...loose.map(({ path }) =>
      candidate(
        path,
        "a skill is a folder, so this file does not load",
        `Move it to ${path.replace(/\.md$/i, "")}/SKILL.md.`,
      ),
    ),
  ];
}

export const neverLoaded = definePackRule({
  code: "NEVER_LOADED",
  severity: "error",
  summary: "Claude Code loads every skill and agent that lies in its folders.",
  details:
    "An error for a skill whose file is not called SKILL.md, an agent whose front matter is not at the top, and a project's agent with a colon in its name. A warning for a skill that lies too deep or is a loose file, parts inside .claude-plugin, an agent without front matter, name or description, one that the manifest's `agents` leaves out, one name used twice, and a preloaded skill that has `disable-model-invocation`.",
  appliesTo: (context): (Candidate | Skip)[] => [
    ...each(where(skills, isClaudes), (skill) => [{ ...skill, problems: () => [...skillProblems(skill, context)] }])(
      context,
    ),
    ...each(where(agents, isClaudes), (agent) => [{ ...agent, problems: () => [...agentProblems(agent, context)] }])(
      context,
    ),
    ...packsIn(context).flatMap((pack) => [...namesakes(pack, context), ...misplaced(pack, context)]),
  ],
  check: ({ problems }) => problems(),
});
