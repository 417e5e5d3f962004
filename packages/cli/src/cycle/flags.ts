import type { CycleTrigger } from "@pmf/core/ledgers/triggers";

export interface CycleFlags {
  readonly snapshot?: string | true;
  readonly compareTo?: string;
  readonly snapshotTrigger: CycleTrigger;
  readonly findingsOnly?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
  readonly offline?: boolean;
  readonly config?: string;
}
