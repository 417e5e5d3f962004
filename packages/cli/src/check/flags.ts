import type { RuleInfo } from "@pmf/core/engine/rule";
import type { FailOn } from "@pmf/core/engine/severity";
import type { FormatName } from "@pmf/core/report/format";

export interface CheckFlags {
  readonly base?: string;
  readonly head?: string;
  readonly staged?: boolean;
  readonly range?: string;
  readonly trace?: string;
  readonly full?: boolean;
  readonly quick?: boolean;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
  /** True when no number is given. */
  readonly loop?: number | true;
  readonly configFrom: "head" | "base";
  readonly format: FormatName;
  readonly failOn: FailOn;
  readonly offline?: boolean;
  readonly config?: string;
}

export function rulesFor({ quick }: CheckFlags): (rule: RuleInfo) => boolean {
  return (rule) => !quick || rule.isQuick === true;
}
