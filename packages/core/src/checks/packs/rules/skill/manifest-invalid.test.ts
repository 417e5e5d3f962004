import { kit, KIT_MANIFEST, marketplace, plugin } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { manifestInvalid } from "./manifest-invalid.js";

testRule(manifestInvalid, {
  valid: {
    "an install tree": kit(),
    "a marketplace": marketplace(),
    "commands as a map, and unknown keys": plugin({ commands: { go: { content: "Go." } }, tomorrow: 1 }),
    "a remote source": marketplace({}, { source: { source: "github", repo: "acme/ops" } }),
  },
  invalid: {
    "an author as text": [plugin({ author: "Acme" }), "author"],
    "a name with a space": [plugin({ name: "my ops" }), "one word"],
    "a reserved name, which still loads": [plugin({ name: "claude-ops" }), { severity: "advisory" }],
    "a path without ./": [plugin({ skills: "skills" }), "must start with ./"],
    "a path out of the plugin": [plugin({ commands: ["./../a.md"] }), "must not have .."],
    "agents as a folder": [plugin({ agents: ["./agents"] }), "not a folder"],
    "options without a default": [
      plugin({ userConfig: { size: { type: "string", title: "a", description: "b", options: ["s"] } } }),
      "needs a default",
    ],
    "a source of no known kind": [marketplace({}, { source: { source: "ftp" } }), "source.source"],
    "a source that is an address": [marketplace({}, { source: "https://example.com/a.git" }), "is an address"],
    "parts beside a manifest under strict: false": [
      marketplace({}, { strict: false, skills: ["./skills"] }),
      "strict: false",
    ],
    "one name twice, and a rename that leads nowhere": [
      {
        ".claude-plugin/marketplace.json": {
          name: "acme",
          owner: { name: "Acme" },
          renames: { old: "gone" },
          plugins: [
            { name: "a", source: "./a" },
            { name: "a", source: "./b" },
          ],
        },
      },
      "no entry is called",
      "an earlier entry",
    ],

    "bad JSON": [kit({ [KIT_MANIFEST]: '{"skills": [],}' }), "a trailing comma"],
    "missing keys, once": [kit({ [KIT_MANIFEST]: {} }), "skills is missing"],
    "a deleted manifest": [kit({ [KIT_MANIFEST]: null }), "does not exist"],
    "a plugin without a name": [marketplace({ "plugins/ops/.claude-plugin/plugin.json": {} }), "name is missing"],
    "an entry without a source": [marketplace({}, { source: undefined }), "plugins[0].source is missing"],
  },
});
