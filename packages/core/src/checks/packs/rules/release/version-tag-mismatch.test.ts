import { kit } from "../../../../testing/packs.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { versionTagMismatch } from "./version-tag-mismatch.js";

const tagged = (tag?: string) => ({
  files: kit(),
  host: { history: { latestTag: () => tag, absentCommits: () => undefined } },
});

testRule(versionTagMismatch, {
  valid: { "the same version": tagged("v1.2.0") },
  invalid: { "a later tag": [tagged("v1.2.1"), "VERSION is 1.2.0, but the latest tag is v1.2.1"] },
  skipped: { "no tag": [tagged(), "no version tag"] },
});
