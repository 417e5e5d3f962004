import { delimiter, join } from "node:path";
import fc from "fast-check";
import { afterAll, inject } from "vitest";
import { removeTemporaryFolders } from "./temporary.js";

fc.configureGlobal({ seed: 7, numRuns: 100 });

// No test may depend on the machine's git settings, nor find a real token or GitHub's real address.
for (const name of Object.keys(process.env)) {
  if (/^(GIT_|GITHUB_|GH_|RUNNER_|INPUT_|CI$|FORCE_COLOR$|NO_COLOR$|PMF_|NODE_EXTRA_CA_CERTS$)/.test(name))
    Reflect.deleteProperty(process.env, name);
}
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: join(inject("shared"), "gitconfig"),
  PATH: `${join(inject("shared"), "bin")}${delimiter}${process.env.PATH ?? ""}`,
  GIT_CONFIG_NOSYSTEM: "1",
  // A git before 2.45 knows no reftable, and passes that variable over.
  ...(process.env.TEST_AWKWARD_GIT && { GIT_LITERAL_PATHSPECS: "1", GIT_DEFAULT_REF_FORMAT: "reftable" }),
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
});

afterAll(removeTemporaryFolders);
