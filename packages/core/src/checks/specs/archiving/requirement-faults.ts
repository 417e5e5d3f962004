import { quote } from "../../../support/words.js";
import type { Obstacle } from "./obstacle.js";
import { requirementNameOf, type Section, withoutClosingMarks } from "./outline.js";

const nameOf = (head: Section): string => withoutClosingMarks(requirementNameOf(head) ?? head.title);

export function withoutText(head: Section, kind: Obstacle["kind"]): Obstacle {
  const name = nameOf(head);
  return {
    kind,
    item: `text ${name}`,
    name,
    at: head.at,
    message: `the requirement ${quote(name)} has no text`,
    hint: "Say what the system SHALL do, between the heading and the first scenario.",
  };
}

export function withoutScenario(head: Section, kind: Obstacle["kind"]): Obstacle {
  const name = nameOf(head);
  const about = { kind, item: `scenario ${name}`, name, at: head.at };
  return requirementNameOf(head) === undefined
    ? {
        ...about,
        message: `OpenSpec takes the heading ${quote(name)} for a requirement, and it has no scenario`,
        hint: 'Make it plain text, or move it away from the requirements. If it is a scenario, its requirement must start with "### Requirement:".',
      }
    : {
        ...about,
        message: `the requirement ${quote(name)} has no scenario with a body`,
        hint: 'Give it a heading "#### Scenario: NAME", with its steps below.',
      };
}
