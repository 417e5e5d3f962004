import type { Project } from "../../engine/project.js";
import { ruleSettings } from "../../engine/rule-settings.js";
import type { Feature } from "./feature.js";
import type { Lack } from "./lack.js";
import { featureSettings } from "./settings.js";

// The two questions at a feature's end. Where pmf finish does not ask one, it stores why, so that every check agrees.

export const TOO_SMALL_FOR_STUDY = "A fix or a chore owes no case study.";
export const NO_CACHE = "The project keeps no cache.";

export const isSmall = ({ workType }: Feature): boolean => workType === "fix" || workType === "chore";

export const keepsCache = ({ tree, config }: Project): boolean =>
  tree.filesUnder(featureSettings(config).paths.cache).some((path) => path.endsWith(".json"));

/** What pmf finish would be refused for, under the rules that the team has left as they are. */
export function closingLacks(feature: Feature, project: Project): (Lack & { readonly code: string })[] {
  const { subject, lacksStudy, lacksCacheUse, data } = feature;
  const study = {
    code: "STATE_NO_CASE_STUDY_LINK",
    what: "no case study is linked",
    step: "Write the case study",
    command: `pmf case-study ${subject}`,
  };
  const cache = {
    code: "CACHE_HITS_EMPTY_POST_V6",
    what: "no use of the cache is recorded",
    step: "Say why the cache was not looked at",
    command: `pmf finish ${subject} --no-cache-hits REASON`,
  };
  return [
    ...(lacksStudy && !isSmall(feature) ? [study] : []),
    ...("cache_hits" in data && lacksCacheUse && keepsCache(project) ? [cache] : []),
  ].filter(({ code }) => !(code in ruleSettings(project.config).rules));
}
