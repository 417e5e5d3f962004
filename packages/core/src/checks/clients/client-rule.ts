import { type Rule, type RuleDefinition, Skip, type Target } from "../../engine/rule.js";
import { definePackRule } from "../packs/scopes.js";
import type { FaultCode, PartKind } from "./client.js";
import { type Judged, partsJudged } from "./verdicts.js";

type Definition<Item extends Target> = Omit<RuleDefinition<Item>, "layers" | "code" | "tally" | "claims"> & {
  readonly code: FaultCode;
};

/** A rule that has its own way with Claude Code's plugins and packs, and takes the faults of every other client from the model. */
export function defineClientRule<Item extends Target>(
  kinds: readonly PartKind[],
  { appliesTo, prepare, check, ...info }: Definition<Item>,
): Rule {
  return definePackRule<Judged & { readonly own?: Item }>({
    ...info,
    appliesTo: (context) => [
      ...appliesTo(context).map((own) =>
        own instanceof Skip ? own : { subject: own.subject, path: own.path, own, problems: () => [] },
      ),
      ...partsJudged(info.code, ...kinds)(context),
    ],
    prepare:
      prepare &&
      ((items, context) =>
        prepare(
          items.flatMap(({ own }) => own ?? []),
          context,
        )),
    check: ({ own, problems }, context) => (own ? check(own, context) : problems()),
  });
}
