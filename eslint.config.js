import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/testing/**", "test/**"];

/** @param {{ regex: string, message: string, allowTypeImports?: boolean }[]} patterns */
const forbid = (...patterns) => ({
  "@typescript-eslint/no-restricted-imports": /** @type {["error", object]} */ (["error", { patterns }]),
});

const upward = {
  regex: "^@pmf/cli|/(cli/src|actions)/",
  message: "Imports point one way: actions and cli, github, core.",
};
const network = {
  regex: "^@pmf/github|/github/src/|^@actions/|^@octokit/|^(node:)?(https?|http2|net|tls|dgram|dns)$",
  message: "Core knows no network and no GitHub.",
};
const io = {
  regex: "^(node:)?(fs|child_process|os|process|worker_threads)(/|$)|^fast-glob$|/(git|store|tree/sources|run)/",
  message: "Rules and the model are pure functions of a tree.",
  allowTypeImports: true,
};

export default defineConfig(
  { ignores: ["dist/"] },
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: "error",
      // TypeScript reports these, in the JavaScript files too.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true, allowBoolean: true }],
    },
  },
  {
    files: ["packages/**/*.ts", "actions/**/*.ts"],
    ignores: TESTS,
    rules: {
      "no-console": "error",
      "@typescript-eslint/no-unsafe-type-assertion": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["packages/github/**", "actions/**"], ignores: TESTS, rules: forbid(upward) },
  {
    files: ["packages/core/**"],
    ignores: TESTS,
    rules: { ...forbid(upward, network), "no-restricted-globals": ["error", "fetch", "console"] },
  },
  {
    files: ["packages/core/src/{rules,model,read,report,pack}/**"],
    ignores: TESTS,
    rules: { ...forbid(upward, network, io), "no-restricted-globals": ["error", "fetch", "console", "process"] },
  },
  {
    // Their types are in the .d.cts files, which hide the files themselves from TypeScript.
    files: ["**/late*.cjs", "**/yaml-library.mjs"],
    extends: [ts.configs.disableTypeChecked],
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    // Tests read the product's JSON without declaring its shape again.
    files: TESTS,
    rules: Object.fromEntries(
      ["argument", "assignment", "call", "member-access", "return"].map((use) => [
        `@typescript-eslint/no-unsafe-${use}`,
        "off",
      ]),
    ),
  },
);
