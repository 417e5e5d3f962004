import { UserError } from "../support/errors.js";
import type { Config } from "./config.js";
import type { Layer } from "./layer.js";
import type { Rule } from "./rule.js";
import { ruleSettings } from "./rule-settings.js";
import type { Severity } from "./severity.js";
import type { Checks } from "./subject.js";

export interface ConfiguredRule extends Rule {
  readonly enabled: boolean;
  /** A severity from the configuration holds for all of a rule's findings, the milder cases too. */
  readonly fixedSeverity?: Severity;
}

/** Every rule, the custom ones too, with the severity and layers that the configuration gives it. */
export function configuredRules({ rules, rulesFrom }: Checks, config: Config): ConfiguredRule[] {
  const all = [...Object.values(rules).flat(), ...(rulesFrom?.(config) ?? [])];
  const taken = all.find(({ code }, n) => all.findIndex((other) => other.code === code) < n);
  if (taken) throw new UserError(`two rules have the code ${taken.code}. Give yours another.`);
  return all.map((rule) => {
    const setting = ruleSettings(config).rules[rule.code];
    const { severity, layers } = typeof setting === "object" ? setting : { severity: setting, layers: undefined };
    const fixedSeverity = severity === "on" || severity === "off" ? undefined : severity;
    return {
      ...rule,
      enabled: setting === undefined ? !rule.offByDefault : severity !== "off",
      severity: fixedSeverity ?? rule.severity,
      layers: layers ?? rule.layers,
      fixedSeverity,
    };
  });
}

export function activeRules(checks: Checks, config: Config, layer: Layer): ConfiguredRule[] {
  return configuredRules(checks, config).filter((rule) => rule.enabled && rule.layers.includes(layer));
}
