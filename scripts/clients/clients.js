// How each client is installed, and how it is made to show what it has loaded.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
/** @import { Call } from "./stand-in.js" */
/** @import { SmallTree } from "./tree.js" */

/**
 * @typedef {object} Setting
 * @property {string} root The tree on disk.
 * @property {string} file The file at which the agent works.
 * @property {string} address The stand-in.
 * @property {SmallTree} tree
 * @property {(path: string, text: string) => void} atHome Writes into the HOME, which starts empty.
 * @property {(args: string[], options?: { env?: Record<string, string>, cwd?: string }) => Promise<void>} run
 *
 * @typedef {object} Client
 * @property {string} packageName
 * @property {string} program Under node_modules.
 * @property {(file: string, tree: SmallTree) => Call[]} [calls] What the model asks for.
 * @property {(setting: Setting) => Promise<void>} ask Runs one session.
 */

const PLATFORM = `${process.platform}-${process.arch}`;

/** @type {Record<string, Client>} */
export const CLIENTS = {
  claude: {
    packageName: "@anthropic-ai/claude-code",
    program: `@anthropic-ai/claude-code-${PLATFORM}/claude`,
    calls: (file, { starts }) => [
      ["Read", { file_path: file }],
      ...(starts === undefined
        ? []
        : [/** @type {const} */ (["Agent", { subagent_type: starts, description: "Go", prompt: "Go." }])]),
    ],
    ask: async ({ address, root, tree, run }) => {
      const plugin = ".claude-plugin/plugin.json" in tree.files ? ["--plugin-dir", root] : [];
      await run(["-p", "Go.", ...plugin], {
        env: { ANTHROPIC_API_KEY: "dummy", ANTHROPIC_BASE_URL: address, CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: "1" },
      });
    },
  },
  codex: {
    packageName: "@openai/codex",
    program: "@openai/codex/bin/codex.js",
    ask: async ({ address, root, file, atHome, run }) => {
      atHome(
        ".codex/config.toml",
        `model_provider = "stand-in"\n[model_providers.stand-in]\nname = "stand-in"\nbase_url = "${address}/v1"\n` +
          `env_key = "KEY"\n[projects."${root}"]\ntrust_level = "trusted"\n`,
      );
      // By default it lists a skill without its description, which is where the mark is.
      const args = ["exec", "--disable", "omit_skill_descriptions", "--dangerously-bypass-hook-trust", "Go."];
      await run(args, { cwd: dirname(file), env: { KEY: "dummy" } });
    },
  },
  copilot: {
    packageName: "@github/copilot",
    program: `@github/copilot-${PLATFORM}/copilot`,
    calls: (file) => [["view", { path: file }]],
    ask: async ({ address, run }) => {
      await run(["-p", "Go."], {
        env: {
          COPILOT_OFFLINE: "true",
          COPILOT_ALLOW_ALL: "true",
          COPILOT_MODEL: "claude-sonnet-4.5",
          COPILOT_PROVIDER_TYPE: "anthropic",
          COPILOT_PROVIDER_BASE_URL: address,
          COPILOT_PROVIDER_API_KEY: "dummy",
        },
      });
    },
  },
  gemini: {
    packageName: "@google/gemini-cli",
    program: "@google/gemini-cli/bundle/gemini.js",
    ask: async ({ address, root, file, tree, atHome, run }) => {
      // A project's agent is offered only once the user has acknowledged it, by its name and the hash of its file.
      /** @type {Record<string, string>} */
      const agents = {};
      for (const path of Object.keys(tree.files).filter((path) => /agents\/.*\.md$/.test(path))) {
        const text = readFileSync(join(root, path), "utf8");
        const name = /^name: *["']?([^"'\s]+)/m.exec(text)?.[1];
        if (name) agents[name] = createHash("sha256").update(text).digest("hex");
      }
      atHome(".gemini/acknowledgments/agents.json", JSON.stringify({ [dirname(file)]: agents }));
      atHome(".gemini/settings.json", '{"security":{"auth":{"selectedType":"gemini-api-key"}}}');
      await run(["-m", "gemini-2.5-pro", "-p", tree.starts === undefined ? "Go." : `/${tree.starts}`], {
        cwd: dirname(file),
        env: { GEMINI_API_KEY: "dummy", GOOGLE_GEMINI_BASE_URL: address, GEMINI_CLI_TRUST_WORKSPACE: "true" },
      });
    },
  },
  opencode: {
    packageName: "opencode-ai",
    program: `opencode-${PLATFORM}/bin/opencode`,
    calls: (file) => [["read", { filePath: file }]],
    ask: async ({ address, tree, atHome, run }) => {
      const provider = { anthropic: { options: { baseURL: `${address}/v1`, apiKey: "dummy" } } };
      atHome(join(".config/opencode/opencode.json"), JSON.stringify({ provider }));
      const command = tree.starts === undefined ? [] : ["--command", tree.starts];
      await run(["run", "-m", "anthropic/claude-sonnet-4-5", ...command, "Go."], {
        env: { OPENCODE_DISABLE_MODELS_FETCH: "1", OPENCODE_DISABLE_AUTOUPDATE: "1", npm_config_offline: "true" },
      });
    },
  },
};
