import * as z from "zod/mini";
import { defineSettings } from "../engine/settings.js";
import { path, text } from "../parse/schema-fields.js";
import { described } from "../parse/schema-issues.js";

export const ledgerSettings = defineSettings({
  paths: { snapshots: z._default(path, ".claude/integrity/snapshots") },
  keys: {
    ledger_branch: described(
      "The branch that takes the ledgers when the checked-out one is protected.",
      z._default(text, "pmf/ledgers"),
    ),
  },
});
