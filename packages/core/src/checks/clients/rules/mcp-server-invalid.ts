import { serverMaps, serverNames, serverProblems, serversFileProblems } from "../claude/servers.js";
import { defineClientRule } from "../client-rule.js";
import { usesIn } from "../in-use.js";

export const mcpServerInvalid = defineClientRule(["server"], {
  code: "MCP_SERVER_INVALID",
  severity: "error",
  revision: 2,
  summary: "Every MCP server of a project or a plugin can be started.",
  details:
    "Reads .mcp.json, a plugin's `mcpServers`, and the servers of every other [client in use](clients.md). Each client has a file, a key and a shape of its own, and ignores those of the others. In Claude Code a local server needs a `command`, and a remote one a `type` and a `url`; a project's file needs the `mcpServers` wrapper, and settings.json starts no server. A server's script is held to the same as a hook's. One that git ignores is a warning in a plugin, and fine in a project.",
  appliesTo: ({ project }) =>
    serverMaps(
      project,
      usesIn(project).some(({ client }) => client.id === "claude"),
    ),
  check: (servers, { project }) => [
    ...serversFileProblems(servers),
    ...serverNames(servers).flatMap((name) => serverProblems(servers, name, project.tree)),
  ],
});
