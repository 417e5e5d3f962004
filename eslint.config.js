import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const TESTS = ["**/*.test.ts", "**/testing/**", "test/**"];

export default defineConfig(
  { ignores: ["dist/", "examples/"] },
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
  {
    files: ["packages/**/*.ts", "actions/**/*.ts"],
    ignores: [...TESTS, "packages/core/src/support/programs.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...[
          ":matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, CallExpression) > Literal[value=/^(node:)?(child_process|cluster)$/]",
          "ImportDeclaration[source.value='@actions/exec'] > :matches(ImportNamespaceSpecifier, ImportDefaultSpecifier, ImportSpecifier[local.name!='getExecOutput'])",
          "CallExpression[callee.name='getExecOutput']:not([arguments.0.callee.name='programForExec'])",
        ].map((selector) => ({
          selector,
          message: "Start programs through support/programs.ts, never by a bare name.",
        })),
      ],
    },
  },
  {
    files: ["packages/{core,lifecycle}/**"],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", "fetch", "console"] },
  },
  {
    files: ["packages/core/src/{parse,engine,checks,ledgers,report}/**"],
    ignores: TESTS,
    rules: { "no-restricted-globals": ["error", "fetch", "console", "process"] },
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
