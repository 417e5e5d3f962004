import { skill } from "../../../testing/packs.js";
import { testRule } from "../../../testing/rule-tester.js";
import { staleReference } from "./stale-reference.js";

testRule(staleReference, {
  valid: {
    "a volume whose host file exists": {
      ...skill("Mount `scripts/init.sql:/docker-entrypoint-initdb.d/init.sql` and `./assets/db:/data/a.db`."),
      ".claude/skills/deploy/scripts/init.sql": "",
    },
    "what is an error already": skill("`references/a.md` and references/a.md"),
    "a link in a document that is only shown": skill("```markdown\n[first](0001-first.md)\n```"),
    "the user's script in a fence": skill("```\nscripts/build.sh\n```"),
  },
  invalid: {
    "only the host side of a volume": [skill("`scripts/init.sql:/data/init.sql`"), { item: "scripts/init.sql" }],
    "a comment and an indented block": [
      skill("<!-- See references/a.md -->\n\n    See references/b.md"),
      "a.md",
      "b.md",
    ],
    "a fence": [skill("```\ncat references/a.md\n```"), { severity: "warning", line: 6 }],
    "a passing mention": [skill("There was references/a.md once."), "references/a.md"],
    "a script that may be the user's": [skill("Run `scripts/build.sh`."), "scripts/build.sh"],
  },
});
