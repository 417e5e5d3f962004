import type { FailOn } from "@pmf/core/engine/terms";
import type { FormatName } from "@pmf/core/report/format";

export interface CheckFlags {
  readonly base?: string;
  readonly head?: string;
  readonly staged?: boolean;
  readonly range?: string;
  readonly configFrom: "head" | "base";
  readonly format: FormatName;
  readonly failOn: FailOn;
  readonly offline?: boolean;
  readonly config?: string;
}
