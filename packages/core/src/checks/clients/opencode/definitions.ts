import { frontMatterOf } from "../../../parse/front-matter.js";
import { isMarkdown } from "../../../parse/paths.js";
import type { SourceFile } from "../../../parse/source-file.js";
import { asText } from "../../../support/values.js";
import { nearest, quote } from "../../../support/words.js";
import { type Part, type Scene, withFaults } from "../client.js";
import { choiceFaults, FATAL, faultAt, readFrontMatter, shapeFaults } from "../documents.js";
import { type Shape, words } from "../fields.js";
import { syntaxFlawOf } from "../front-matter-flaws.js";
import { definitionIn } from "../places.js";
import { MODES } from "./shapes.js";

const BUILT_IN_AGENTS = words("build plan general explore");

/** It mends an unquoted colon by itself. After any other slip it goes on without the front matter. */
export function definitionOf(scene: Scene, kind: "agent" | "command", file: SourceFile, shape: Shape): Part {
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
export function withAgentChecked({ tree }: Scene, part: Part, agents: readonly string[]): Part {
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
