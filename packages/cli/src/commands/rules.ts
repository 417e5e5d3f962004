import { loadChecks } from "@pmf/core/checks/index";
import { type ConfiguredRule, configuredRules } from "@pmf/core/engine/configured-rules";
import { OTHER_CODES } from "@pmf/core/report/other-codes";
import { configOnDisk } from "@pmf/core/run/load-config";
import { UserError } from "@pmf/core/support/errors";
import type { JsonObject } from "@pmf/core/support/values";
import { didYouMean, quote } from "@pmf/core/support/words";
import type { Command } from "commander";
import { configOption, examples, jsonOption } from "../options.js";
import type { Session } from "../session.js";
import { printData, printJson, printLines, table } from "../terminal.js";

interface Flags {
  readonly json?: boolean;
  readonly config?: string;
}

export function register(program: Command, session: Session): void {
  program
    .command("rules")
    .description("list the rules, as this repository has configured them")
    .addOption(jsonOption())
    .addOption(configOption())
    .action(async (flags: Flags) => {
      const rules = await rulesHere(session, flags);
      if (flags.json) printJson(rules.map(ruleData));
      else printLines(table(rules.map((rule) => [rule.code, severityOf(rule), rule.layers.join(","), rule.summary])));
    });

  program
    .command("explain")
    .description("say when a rule fires, and how to mend it")
    .argument("<code>", "a rule's code")
    .addOption(jsonOption())
    .addOption(configOption())
    .addHelpText("after", examples({ "pmf explain TASK_LIE": "the rule about open tasks" }))
    .action(async (code: string, flags: Flags) => {
      const rules = await rulesHere(session, flags);
      const entries = [
        ...rules.map((rule) => ({
          ...rule,
          data: ruleData(rule),
          use: `${severityOf(rule)}; layers: ${rule.layers.join(", ")}`,
        })),
        ...OTHER_CODES.map(({ printedBy, ...other }) => ({
          ...other,
          data: { ...other, severity: "error", enabled: true, layers: [] },
          use: `printed by ${printedBy}`,
        })),
      ];
      const entry = entries.find((candidate) => candidate.code === code.toUpperCase().replaceAll("-", "_"));
      if (!entry) {
        const codes = entries.map((candidate) => candidate.code);
        throw new UserError(`${quote(code)} is no rule's code.${didYouMean(code, codes) || " pmf rules lists them."}`);
      }
      printData(flags, entry.data, [`${entry.code} (${entry.use})`, "", entry.summary, "", entry.details]);
    });
}

async function rulesHere(session: Session, flags: Flags): Promise<ConfiguredRule[]> {
  const { repository, configFile } = session.runOptions(flags);
  return configuredRules(await loadChecks(), await configOnDisk(repository, configFile));
}

function severityOf({ enabled, severity }: ConfiguredRule): string {
  return enabled ? severity : "off";
}

function ruleData({ code, severity, enabled, layers, summary, details }: ConfiguredRule): JsonObject {
  return { code, severity, enabled, layers, summary, details };
}
