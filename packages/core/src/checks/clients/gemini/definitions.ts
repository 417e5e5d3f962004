import * as z from "zod/mini";
import { frontMatterOf } from "../../../parse/front-matter.js";
import { folderOf, joinPath } from "../../../parse/paths.js";
import { lineIn, type SourceFile } from "../../../parse/source-file.js";
import { lazy } from "../../../support/memo.js";
import { asList, asText } from "../../../support/values.js";
import { listed } from "../../../support/words.js";
import type { Fault, Part, Scene } from "../client.js";
import { type Cost, faultAt, readFrontMatter, readToml, shapeFaults, unknownKeyFaults } from "../documents.js";
import { filled, object, string, strings, words } from "../fields.js";
import { hasFrontMatter } from "../places.js";
import { CLAUDES_TOOLS, TOOLS } from "./tools.js";

const DROPPED: Cost = { code: "NEVER_LOADED" };
const AGENT_KEYS = words(
  "name description kind display_name tools mcp_servers model temperature max_turns timeout_mins",
);
const commandShape = lazy(() => z.object({ prompt: z.string(), description: string }));
const agentShape = lazy(() =>
  z.object({
    name: z.string().check(z.regex(/^[a-z\d_-]+$/, "must have only lower-case letters, digits, - and _")),
    description: filled,
    tools: strings,
    mcp_servers: object,
    model: string,
  }),
);

export function commandIn(scene: Scene, file: SourceFile): Part {
  const document = readToml(file);
  const name = file.path.slice(joinPath(scene.root, ".gemini/commands/").length, -".toml".length).replaceAll("/", ":");
  const faults = shapeFaults(document, [], commandShape(), DROPPED).map((fault) =>
    fault.item === "prompt" ? { ...fault, hint: "Put prompt at the top, above any [table]." } : fault,
  );
  return {
    kind: "command",
    path: file.path,
    folder: scene.root,
    name,
    description: asText(document.data.description),
    faults,
  };
}

export function agentFaults({ tree, root }: Scene, file: SourceFile): Fault[] {
  const { path } = file;
  const place = { ...DROPPED, item: "place", at: lineIn(path) };
  if (folderOf(path) !== joinPath(root, ".gemini/agents"))
    return [{ ...place, reason: "it looks in no folder below .gemini/agents", hint: "Move the file up." }];
  if (tree.links().includes(path)) return [{ ...place, reason: "the file is a link", hint: "Copy the file there." }];
  const document = readFrontMatter(file);
  // An agent that runs elsewhere has other keys, and several may share a file.
  if (document.data.kind === "remote" || frontMatterOf(file)?.error?.reason.startsWith("it is a list")) return [];
  const misshapen = shapeFaults(
    document,
    [],
    agentShape(),
    hasFrontMatter(file) ? DROPPED : { ...DROPPED, atMost: "warning" },
  );
  if (document.syntaxFault) return misshapen;
  const strange = asList(document.data.tools)
    .map(String)
    .filter((tool) => !TOOLS.includes(tool) && !/^(?:mcp_[^_]|discovered_tool_|tracker_)/.test(tool));
  const cost = strange.some((tool) => CLAUDES_TOOLS.includes(tool))
    ? DROPPED
    : ({ ...DROPPED, atMost: "warning" } as const);
  return [
    ...misshapen,
    ...unknownKeyFaults(document, [], AGENT_KEYS, DROPPED),
    ...(strange.length > 0
      ? [
          faultAt(
            document,
            ["tools"],
            cost,
            `it has no tool called ${listed(strange)}`,
            "Use its own names, such as read_file.",
          ),
        ]
      : []),
  ];
}
