import { testRule } from "../../../testing/rule-tester.js";
import { ACTIVE, change } from "../../../testing/specs.js";
import { specUnreadable } from "./spec-unreadable.js";

testRule(specUnreadable, {
  valid: { "a task list": change(ACTIVE, "- [ ] a") },
  invalid: { "UTF-16 without its mark": [{ [`${ACTIVE}/tasks.md`]: Buffer.from("- [ ] a task", "utf16le") }, "NUL"] },
});
