import { globMatcher } from "../../../parse/globs.js";
import { folderOf, isUrl, treePath } from "../../../parse/paths.js";
import { SourceFile } from "../../../parse/source-file.js";
import { asList, asObject, asText, isObject } from "../../../support/values.js";
import { isIgnored } from "../../../tree/ignored.js";
import type { Fault, Part, Scene, SkillHabits } from "../client.js";
import {
  choiceFaults,
  type Document,
  FATAL,
  faultAt,
  JSONC,
  readJson,
  settingsPart,
  shapeFaults,
} from "../documents.js";
import { words } from "../fields.js";
import { GENERATED } from "../scripts/scripts.js";
import { BAD_SERVER, serversIn, strayServersIn } from "../servers.js";
import { skillsIn } from "../skills.js";
import { shapes } from "./shapes.js";

export const CONFIGS = words("opencode.json opencode.jsonc .opencode/opencode.json .opencode/opencode.jsonc");

export const SKILLS: SkillHabits = {
  folders: [".opencode/skills", ".opencode/skill", ".agents/skills", ".claude/skills"],
  depth: 6,
  listsDespite: ["no description"],
  drops: [
    "no front matter",
    "late front matter",
    "broken YAML",
    "unquoted value",
    "repeated key",
    "no name",
    "no description",
    "description type",
  ],
};

/** Variables are filled in before the text is parsed. One that stands outside quotes may be any value. */
export function configIn(file: SourceFile): Document {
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
export function namedInstructions({ tree, root }: Scene, config: Document): Part[] {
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

/** Any other entry is a package. */
function namedPlugins({ tree, root }: Scene, config: Document): Part[] {
  return asList(config.data.plugin).flatMap((entry, n): Part | [] => {
    const written = asText([entry].flat()[0]) ?? "";
    const path = written.startsWith(".") ? treePath(written, folderOf(config.file.path)) : undefined;
    if (path === undefined) return [];
    const part = { kind: "hook", path: config.file.path, folder: root, name: "plugin", command: written } as const;
    if (tree.has(path) || isIgnored(tree, path) || GENERATED.test(path))
      return { ...part, scripts: tree.hasFile(path) ? [path] : [] };
    const [reason, hint] = [`its script ${path} does not exist`, "The path counts from this file's folder."];
    return {
      ...part,
      faults: [{ ...faultAt(config, ["plugin", n], { code: "HOOK_MISSING" }, reason, hint), item: path }],
    };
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

export function fromConfig(scene: Scene, config: Document): Part[] {
  const faults = [
    ...shapeFaults(config, [], shapes().config, FATAL),
    ...choiceFaults(config, [], { share: "manual auto disabled", logLevel: "DEBUG INFO WARN ERROR" }, FATAL),
    ...missingFiles(scene, config),
  ];
  const place = { path: config.file.path, folder: scene.root };
  const isOff = ({ enabled, disabled }: Record<string, unknown>): boolean => enabled === false || disabled === true;
  const hasNewerForm = isObject(asObject(config.data.mcp).servers);
  return [
    settingsPart(scene, config, faults),
    ...namedInstructions(scene, config),
    ...namedPlugins(scene, config),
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
