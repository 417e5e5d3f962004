import { type KeyPath, showPath } from "../../parse/key-path.js";
import type { SourceFile } from "../../parse/source-file.js";
import { asObject, asText, isObject, type JsonObject, valueAt } from "../../support/values.js";
import type { Fault, Part, Scene } from "./client.js";
import {
  type Document,
  faultAt,
  isCommentKey,
  JSONC,
  readJson,
  readToml,
  settingsPart,
  syntaxFaults,
} from "./documents.js";
import { started, type Starting } from "./scripts/scripts.js";

export const BAD_SERVER = { code: "MCP_SERVER_INVALID" } as const;

/** How a client reads a map of MCP servers. */
export interface ServerHabits extends Starting {
  readonly key: KeyPath;
  /** What is wrong with one server's fields. */
  readonly faultsOf: (document: Document, keyPath: KeyPath, server: JsonObject) => Fault[];
  /** Whether a command may have its arguments in it. */
  readonly splitsCommand?: boolean;
  readonly isOff?: (server: JsonObject) => boolean;
}

/** A file that holds only servers, all of which are lost if it does not parse. */
export const serversFilePart = (scene: Scene, document: Document): Part =>
  settingsPart(scene, document, syntaxFaults(document, { ...BAD_SERVER, loses: "file" }));

/** Where the clients keep their servers. */
const KEYS: readonly KeyPath[] = [
  ["mcpServers"],
  ["servers"],
  ["mcp_servers"],
  ["mcp-servers"],
  ["mcp", "servers"],
  ["mcp"],
];

export const isServer = (value: unknown): boolean =>
  ["command", "url", "httpUrl", "serverUrl"].some((key) => asObject(value)[key] !== undefined);

function serverNamesIn(file: SourceFile): string[] {
  const { data } = file.path.endsWith(".toml") ? readToml(file) : readJson(file, JSONC);
  return KEYS.flatMap((key) => Object.keys(asObject(valueAt(data, key))));
}

/** Whether a file names a server that another does not. */
export function hasOwnServers(file: SourceFile, other: SourceFile | undefined): boolean {
  const known = other ? serverNamesIn(other) : [];
  return serverNamesIn(file).some((name) => !known.includes(name));
}

/** With no shell to split it, a whole command line is taken for one program's name. */
export function unsplitCommand(document: Pick<Document, "placeOf">, keyPath: KeyPath, program: unknown): Fault[] {
  const reason = "its command has arguments in it, and no shell splits them";
  return /^[\w.-]+ +\S/.test(asText(program) ?? "")
    ? [faultAt(document, [...keyPath, "command"], BAD_SERVER, reason, "Give each argument as an item of its own.")]
    : [];
}

/** The servers that a file has under a key which the client does not read. `right` says where they belong. */
export function strayServersIn(scene: Scene, document: Document, own: readonly KeyPath[], right: string): Part[] {
  return KEYS.filter((key) => !own.some((one) => showPath(one) === showPath(key))).flatMap((key) =>
    Object.entries(asObject(valueAt(document.data, key)))
      .filter(([, server]) => isServer(server))
      .map(([name]): Part => {
        const fault = faultAt(
          document,
          key,
          BAD_SERVER,
          `it reads no servers under ${showPath(key)} here`,
          `Move them to ${right}.`,
        );
        return { kind: "server", path: document.file.path, folder: scene.root, name, faults: [fault] };
      }),
  );
}

export function serversIn(scene: Scene, document: Document, habits: ServerHabits): Part[] {
  const { key, faultsOf, splitsCommand, isOff } = habits;
  return Object.entries(asObject(valueAt(document.data, key)))
    .filter(([name, server]) => isObject(server) && !isCommentKey(name))
    .map(([name, value]): Part => {
      const [server, keyPath] = [asObject(value), [...key, name]];
      const [command, ...rest] = [server.command].flat();
      const at = document.placeOf(keyPath);
      const args = Array.isArray(server.command) ? rest : [server.args ?? []].flat();
      const line = splitsCommand && args.length === 0 ? { command } : { command, args };
      const run = started(scene, "server", { ...line, cwd: server.cwd }, at, habits);
      const part = { kind: "server", path: document.file.path, folder: scene.root, name, ...run } as const;
      const misshapen = faultsOf(document, keyPath, server);
      if (isOff?.(server)) {
        const off = { item: "off", at, reason: "it is switched off", hint: "" };
        return { ...part, faults: [off, ...misshapen.filter(({ loses }) => loses === "session")] };
      }
      const faults = misshapen.length > 0 || splitsCommand ? misshapen : unsplitCommand(document, keyPath, command);
      return faults.length > 0 ? { ...part, faults } : part;
    });
}
