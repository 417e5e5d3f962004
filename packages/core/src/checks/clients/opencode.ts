import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { globMatcher } from "../../parse/globs.js";
import { folderOf, isMarkdown, isUrl, joinPath, nameOf, treePath } from "../../parse/paths.js";
import { SourceFile } from "../../parse/source-file.js";
import { lazy } from "../../support/memo.js";
import { asList, asObject, asText, isObject } from "../../support/values.js";
import { nearest, quote } from "../../support/words.js";
import { isIgnored } from "../../tree/ignored.js";
import { type Client, type Fault, type Part, type Scene, type SkillHabits, withFaults } from "./client.js";
import {
  choiceFaults,
  type Cost,
  type Document,
  faultAt,
  JSONC,
  readFrontMatter,
  readJson,
  shapeFaults,
} from "./documents.js";
import { keysOf, type Shape, stringMap, words } from "./fields.js";
import { withImports } from "./imports.js";
import { firstGuidesCalled } from "./instructions.js";
import { definitionIn, filesIn, isAside, readIn, straysIn, unreadRulesIn, wrongEndingsIn, within } from "./places.js";
import { BAD_SERVER, serversIn, strayServersIn } from "./servers.js";
import { syntaxFlawOf } from "./skill-flaws.js";
import { skillsIn } from "./skills.js";

const CONFIGS = words("opencode.json opencode.jsonc .opencode/opencode.json .opencode/opencode.jsonc");
const FATAL: Cost = { code: "SETTINGS_INVALID", loses: "session" };
const COLOUR = /^(?:#[\da-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/;
const BUILT_IN_AGENTS = words("build plan general explore");
const MODES = { mode: "subagent primary all" };

const SKILLS: SkillHabits = {
  folders: [".opencode/skills", ".opencode/skill", ".agents/skills", ".claude/skills"],
  depth: 6,
  drops: [
    "late front matter",
    "broken YAML",
    "unquoted value",
    "repeated key",
    "no name",
    "no description",
    "description type",
  ],
};

const shapes = lazy(() => {
  const action = z.enum(["ask", "allow", "deny"]);
  const permission = z.union([action, z.record(z.string(), z.union([action, z.record(z.string(), action)]))]);
  const tools = z.record(z.string(), z.boolean());
  const agent = z.object({
    ...keysOf("description model variant prompt mode", z.string()),
    ...keysOf("temperature top_p steps maxSteps", z.number()),
    ...keysOf("disable hidden", z.boolean()),
    ...keysOf("tools", tools),
    ...keysOf("permission", permission),
    ...keysOf(
      "color",
      z.string().check(z.regex(COLOUR, 'must be a theme\'s colour such as accent, or one such as "#44AA88" in quotes')),
    ),
  });
  const commandKeys = { ...keysOf("description agent model variant", z.string()), ...keysOf("subtask", z.boolean()) };
  const config = z.object({
    ...keysOf("$schema shell small_model default_agent username share logLevel", z.string()),
    ...keysOf("instructions disabled_providers enabled_providers", z.array(z.string())),
    ...keysOf("server mode provider mcp watcher compaction experimental", z.object({})),
    ...keysOf("plugin", z.array(z.unknown())),
    ...keysOf("tools", tools),
    ...keysOf("permission", permission),
    ...keysOf("agent", z.record(z.string(), agent)),
    ...keysOf("command", z.record(z.string(), z.object({ ...commandKeys, template: z.string() }))),
    ...keysOf("permissions", z.unknown().check(z.refine(() => false, "must be called permission"))),
  });
  const local = z.object({ type: z.enum(["local", "remote"]), command: z.array(z.string()), environment: stringMap });
  const remote = z.object({ type: z.enum(["local", "remote"]), url: z.string(), headers: stringMap });
  return { agent, command: z.object(commandKeys), config, local, remote };
});

/** Variables are filled in before the text is parsed. One that stands outside quotes may be any value. */
function configIn(file: SourceFile): Document {
  const document = readJson(file, JSONC);
  const filled = file.text.replace(/(?<=:\s{0,9})\{(?:env|file):[^}"]+\}/g, "null");
  const isFilledLater =
    document.syntaxFault && !readJson(new SourceFile(file.path, Buffer.from(filled)), JSONC).syntaxFault;
  return isFilledLater ? { ...document, syntaxFault: undefined } : document;
}

function missingFiles({ tree }: Scene, { file }: Document): Fault[] {
  return [...file.text.matchAll(/\{file:([^}~]+)\}/g)].flatMap(({ index, 1: written = "" }) => {
    const path = treePath(written, folderOf(file.path));
    const isComment = file.text
      .slice(file.offsetOf(file.lineAt(index)), index)
      .trimStart()
      .startsWith("//");
    if (path === undefined || isComment || tree.has(path) || isIgnored(tree, path)) return [];
    const [reason, hint] = [`${path} does not exist`, "The path in {file:…} counts from this file's folder."];
    return { ...FATAL, item: path, at: file.at(index), reason, hint };
  });
}

/** The files that `instructions` names. It passes over one that is missing, and some lists name every guide that there might be. */
function namedInstructions({ tree, root }: Scene, config: Document): Part[] {
  return asList(config.data.instructions).flatMap((entry, n): Part[] => {
    const written = asText(entry) ?? "";
    const path = isUrl(written) || /^[~{]/.test(written) ? undefined : treePath(written, root);
    if (!path) return [];
    const part = { kind: "instructions", path, folder: root } as const;
    if (/[*?[{]/.test(path)) {
      const files = tree.filesUnder(folderOf(path.replace(/[*?[{].*/, "x"))).filter(globMatcher([path]));
      return files.map((one) => ({ ...part, path: one }));
    }
    if (tree.hasFile(path)) return [part];
    if (isIgnored(tree, path)) return [];
    const [reason, hint] = tree.has(path)
      ? [`${path} is a folder`, `Write ${written.replace(/\/$/, "")}/*.md.`]
      : [`${path} does not exist`, "Correct the path, which counts from the project's folder."];
    const fault = faultAt(config, ["instructions", n], { code: "NEVER_LOADED", atMost: "warning" }, reason, hint);
    return [{ ...part, path: config.file.path, name: written, faults: [{ ...fault, item: path }] }];
  });
}

const namedSkillFolders = ({ data: { skills } }: Document): string[] =>
  asList(asObject(skills).paths ?? skills).flatMap((entry) => treePath(asText(entry)?.replace(/^~/, "/") ?? "/") || []);

function serverFaults(
  document: Document,
  keyPath: readonly (string | number)[],
  server: Record<string, unknown>,
): Fault[] {
  if (Object.keys(server).join() === "enabled" || keyPath.at(-1) === "servers") return [];
  const cost = typeof server.enabled === "boolean" ? BAD_SERVER : ({ ...BAD_SERVER, loses: "session" } as const);
  const isRemote = server.type === "remote" || server.url !== undefined;
  const ignored = Object.entries({ env: "Call it environment.", args: "Put them in the list under command." })
    .filter(([key]) => server[key] !== undefined && !isRemote)
    .map(([key, hint]) =>
      faultAt(
        document,
        [...keyPath, key],
        { ...BAD_SERVER, loses: "some of it", atMost: "warning" },
        `it ignores ${key}`,
        hint,
      ),
    );
  const misshapen = shapeFaults(document, keyPath, isRemote ? shapes().remote : shapes().local, cost);
  return misshapen.length > 0 ? misshapen : ignored;
}

function fromConfig(scene: Scene, config: Document): Part[] {
  const faults = [
    ...shapeFaults(config, [], shapes().config, FATAL),
    ...choiceFaults(config, [], { share: "manual auto disabled", logLevel: "DEBUG INFO WARN ERROR" }, FATAL),
    ...missingFiles(scene, config),
  ];
  const place = { path: config.file.path, folder: scene.root };
  const isOff = ({ enabled, disabled }: Record<string, unknown>): boolean => enabled === false || disabled === true;
  const hasNewerForm = isObject(asObject(config.data.mcp).servers);
  return [
    { kind: "settings", ...place, faults },
    ...namedInstructions(scene, config),
    ...skillsIn(scene, { ...SKILLS, folders: namedSkillFolders(config) }),
    ...(["agent", "command"] as const).flatMap((kind) =>
      Object.entries(asObject(config.data[kind])).map(([name, one]) => ({
        kind,
        ...place,
        name,
        description: asText(asObject(one).description),
      })),
    ),
    ...serversIn(scene, config, {
      key: hasNewerForm ? ["mcp", "servers"] : ["mcp"],
      isOff,
      faultsOf: hasNewerForm ? () => [] : serverFaults,
    }),
    ...strayServersIn(scene, config, [["mcp"], ["mcp", "servers"]], 'mcp, each with a type of "local" or "remote"'),
  ];
}

/** It mends an unquoted colon by itself. After any other slip it goes on without the front matter. */
function definition(scene: Scene, kind: "agent" | "command", file: SourceFile, shape: Shape): Part {
  const frontMatter = frontMatterOf(file);
  const document = readFrontMatter(file);
  const name = file.path.replace(/^.*?\.opencode\/\w+\/|\.md$/g, "");
  const isLate = frontMatter !== undefined && !file.text.startsWith("---");
  if (isLate || (frontMatter?.error && syntaxFlawOf(file, frontMatter) !== "unquoted colon")) {
    const cost = { code: "PARTLY_LOADED", loses: "some of it", atMost: "warning" } as const;
    return { kind, path: file.path, folder: scene.root, name, faults: shapeFaults(document, [], shape, cost) };
  }
  const mended = { ...document, syntaxFault: undefined };
  const faults = [
    ...shapeFaults(mended, [], shape, FATAL),
    ...choiceFaults(mended, [], kind === "agent" ? MODES : {}, FATAL),
  ];
  const { mode, disable } = document.data;
  const loadedWhen = mode === "primary" || disable === true ? "when the user chooses it" : undefined;
  return { ...definitionIn(kind, scene, file, faults), name: asText(document.data.name) ?? name, loadedWhen };
}

/** A user or a plugin may bring an agent, so only a near miss of one of the project's is held against a command. */
function withAgentChecked({ tree }: Scene, part: Part, agents: readonly string[]): Part {
  const file = part.kind === "command" && isMarkdown(part.path) ? tree.read(part.path) : undefined;
  const document = file && readFrontMatter(file);
  const wanted = asText(document?.data.agent);
  if (!document || wanted === undefined || [...agents, ...BUILT_IN_AGENTS].includes(wanted)) return part;
  const meant = nearest(wanted, agents) ?? agents.find((name) => name.endsWith(wanted));
  if (meant === undefined) return part;
  const cost = { code: "NEVER_LOADED", atMost: "warning" } as const;
  return withFaults(part, [
    faultAt(document, ["agent"], cost, `no agent is called ${quote(wanted)}`, `Did you mean "${meant}"?`),
  ]);
}

function read(scene: Scene): Part[] {
  const { root } = scene;
  const parts = [
    ...withImports(scene, firstGuidesCalled(scene, ["AGENTS.md", "CLAUDE.md", "CONTEXT.md"])),
    ...readIn(scene, ...CONFIGS).flatMap((file) => fromConfig(scene, configIn(file))),
    ...(["agent", "command"] as const).flatMap((kind) =>
      filesIn(scene, [`.opencode/${kind}`, `.opencode/${kind}s`], ".md")
        .filter((file) => !isAside(file.path) || frontMatterOf(file))
        .map((file) => definition(scene, kind, file, shapes()[kind])),
    ),
    ...[".opencode/plugin", ".opencode/plugins"].flatMap((folder) => {
      const isOnTop = ({ path }: SourceFile): boolean => folderOf(path) === joinPath(root, folder);
      const plugins = filesIn(scene, [folder], ".js", ".ts").filter(isOnTop);
      // A configuration or another plugin may load it by its path.
      const isMeant = (file: SourceFile): boolean =>
        isOnTop(file) &&
        ![...plugins, ...readIn(scene, ...CONFIGS)].some(({ text }) => text.includes(nameOf(file.path)));
      return [
        ...plugins.map(({ path }): Part => ({ kind: "hook", path, folder: root, name: "plugin", scripts: [path] })),
        ...wrongEndingsIn(scene, [
          { kind: "hook", folder, wrong: [".mjs", ".cjs"], right: ".js", isMeant, atMost: "warning" },
        ]),
      ];
    }),
    ...unreadRulesIn(
      scene,
      ".opencode/rules",
      "it has no folder of rules",
      "List the file under instructions in opencode.json.",
    ),
    ...straysIn(scene, [
      { kind: "instructions", paths: [".opencode/AGENTS.md"], right: "AGENTS.md", atMost: "warning" },
      {
        kind: "settings",
        paths: [".opencode.json", ".opencode/config.json"],
        right: "opencode.json",
        atMost: "warning",
      },
    ]),
  ];
  const agents = parts.flatMap(({ kind, name }) => (kind === "agent" ? (name ?? []) : []));
  return parts.map((part) => withAgentChecked(scene, part, agents));
}

export const opencode: Client = {
  id: "opencode",
  title: "OpenCode",
  checkedAgainst: "1.19.5",
  signs: [
    ...CONFIGS,
    ...within(".opencode", "agent agents command commands skill skills plugin plugins rules AGENTS.md config.json"),
  ],
  hints: [".opencode.json"],
  alsoReads: ["AGENTS.md", ".agents/skills"],
  pages: (["agent", "command"] as const).flatMap((role) =>
    ["", "s"].map((end) => ({ path: `.opencode/${role}${end}/`, role })),
  ),
  configuredPages: (scene) =>
    readIn(scene, ...CONFIGS).flatMap((file) => namedInstructions(scene, configIn(file)).map(({ path }) => path)),
  skills: SKILLS,
  takesFromBelow: ["instructions"],
  read,
};
