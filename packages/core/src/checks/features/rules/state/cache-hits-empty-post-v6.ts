import { defineRule, Skip, where } from "../../../../engine/rule.js";
import { readDate } from "../../../../parse/dates.js";
import { featureSettings } from "../../settings.js";
import { transitions } from "../../transitions.js";

export const cacheHitsEmptyPostV6 = defineRule({
  code: "CACHE_HITS_EMPTY_POST_V6",
  severity: "error",
  layers: ["write", "pr"],
  summary: "A feature is not finished without a cache entry, or a reason for having none.",
  details:
    "Fires when the change finishes a feature created on or after `cutoffs.measurement`, and `cache_hits` is empty. A state without that key is a warning, since its team may not record hits at all. A recorded miss counts, and `cache_hits_exempt_reason` waives the rule, so nobody has to invent a hit.",
  appliesTo: where(transitions, ({ feature }) => feature.isFinished),
  check: ({ feature }, { config }) => {
    if (!feature.lacksCacheUse) return [];
    const created = readDate(feature.writtenCreated?.text ?? "");
    if (!created) return new Skip("the feature has no creation date");
    const first = featureSettings(config).cutoffs.measurement;
    if (created.day < first)
      return (created.otherDay ?? "") >= first ? new Skip("the feature's creation date is ambiguous") : [];
    return [
      {
        severity: "cache_hits" in feature.data ? undefined : "warning",
        at: "cache_hits" in feature.data ? feature.at("cache_hits") : feature.phasePlace,
        message: "this change finishes the feature, but cache_hits has no entry",
        hint: "Record a hit or a miss in cache_hits, or say why there is none in cache_hits_exempt_reason.",
      },
    ];
  },
});
