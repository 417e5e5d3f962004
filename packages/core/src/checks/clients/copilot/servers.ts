import * as z from "zod/mini";
import { nameOf } from "../../../parse/paths.js";
import { lazy } from "../../../support/memo.js";
import { type Part, type Scene, unreported } from "../client.js";
import { JSONC, readJson, shapeFaults } from "../documents.js";
import { string, stringMap, strings } from "../fields.js";
import { misplaced, readIn } from "../places.js";
import { BAD_SERVER, type ServerHabits, serversFilePart, serversIn, strayServersIn } from "../servers.js";

const serverShape = lazy(() =>
  z.object({ command: string, args: strings, env: stringMap, tools: strings, timeout: z.optional(z.number()) }),
);

const serverHabits = (key: readonly string[]): ServerHabits => ({
  key,
  projectVariables: ["workspaceFolder"],
  isOff: ({ disabled }) => disabled === true,
  faultsOf: (document, keyPath) => shapeFaults(document, keyPath, serverShape(), BAD_SERVER),
});

const secondHand = (part: Part): Part => ({
  ...part,
  faults: part.faults?.map((one) => ({ atMost: "warning", ...one })),
});

export function serversOf(scene: Scene): Part[] {
  const [first, ...hidden] = readIn(scene, ".mcp.json", ".github/mcp.json");
  const forCli = [first ?? []].flat().flatMap((file) => {
    const document = readJson(file);
    const key = (document.data.mcpServers ?? document.data.servers) ? ["mcpServers"] : [];
    const parts: Part[] = [
      serversFilePart(scene, document),
      ...serversIn(scene, document, serverHabits(key)),
      ...strayServersIn(scene, document, [["mcpServers"]], "mcpServers"),
    ];
    return nameOf(file.path) === ".mcp.json" && scene.uses("claude") ? parts.map(unreported) : parts;
  });
  const forEditor = readIn(scene, ".vscode/mcp.json").flatMap((file): Part[] => {
    const document = readJson(file, JSONC);
    const own = serversIn(scene, document, serverHabits(["servers"]));
    return [
      serversFilePart(scene, document),
      ...own.map((part) => ({ ...part, loadedWhen: "in VS Code" })),
      ...(own.length > 0 ? [] : strayServersIn(scene, document, [["servers"]], "servers")),
    ];
  });
  const fault = {
    reason: "it takes .mcp.json instead",
    hint: "Keep the servers in one file.",
    atMost: "warning",
  } as const;
  return [
    ...forCli,
    ...hidden.map(({ path }) => misplaced("server", scene, path, fault)),
    ...forEditor.map(secondHand),
  ];
}
