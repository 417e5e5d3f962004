import { describeStep } from "@pmf/core/checks/features/lack";
import { nextStep } from "@pmf/core/checks/features/outlook";
import { listed } from "@pmf/core/support/words";
import type { RecordStore } from "@pmf/lifecycle/records/record-store";
import { routedSkills } from "@pmf/lifecycle/routing/route";

// So that nobody has to ask pmf status and pmf route after each move.

export function skillsLine(store: RecordStore, name: string): string[] {
  const { phase = "" } = store.feature(name);
  const skills = routedSkills(store, phase);
  return skills.length > 0 ? [`Skills for ${phase}: ${listed(skills, "and")}.`] : [];
}

export async function nextLine(store: RecordStore, name: string): Promise<string[]> {
  const step = nextStep(store.feature(name), await store.project(), store.presentCode);
  return step ? [`Next: ${describeStep(step)}`] : [];
}
