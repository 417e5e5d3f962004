import { customRule } from "../checks/features/rules/custom.js";
import { builtInRules } from "../checks/index.js";
import type { Config } from "./config.js";
import type { Layer } from "./layer.js";
import type { Rule } from "./rule.js";
import type { Severity } from "./severity.js";

export interface ConfiguredRule extends Rule {
  readonly enabled: boolean;
  /** A severity from the configuration holds for all of a rule's findings, the milder cases too. */
  readonly fixedSeverity?: Severity;
}

/** Every rule, the custom ones too, with the severity and layers that the configuration gives it. */
export function configuredRules(config: Config): ConfiguredRule[] {
  return [...builtInRules, ...config.custom_rules.map(customRule)].map((rule) => {
    const setting = config.rules[rule.code];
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

export function activeRules(config: Config, layer: Layer): ConfiguredRule[] {
  return configuredRules(config).filter((rule) => rule.enabled && rule.layers.includes(layer));
}
