import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // The inlined packages ship source maps without sources, which is worth no warning.
  logLevel: "error",
  test: {
    include: ["packages/*/src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: ["test/support/setup.ts"],
    // Generous, since no test measures time and most start real processes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // Tests also wait, as for a retry, so more of them run than there are cores.
    maxWorkers: availableParallelism() + 1,
    // These two import JSON and extensionless paths, which Node's own loader refuses.
    server: { deps: { inline: ["@actions/workflow-parser", "@actions/expressions"] } },
  },
});
