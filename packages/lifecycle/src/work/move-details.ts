import { readPullNumber } from "@pmf/core/checks/features/citations";
import { type Feature, NO_STUDY_REQUIRED } from "@pmf/core/checks/features/feature";
import { fold } from "@pmf/core/checks/features/vocabulary";
import type { JsonDocument } from "@pmf/core/parse/json-document";
import { isUrl, treePath } from "@pmf/core/parse/paths";
import { UserError } from "@pmf/core/support/errors";
import { asText, isObject } from "@pmf/core/support/values";
import { quote } from "@pmf/core/support/words";
import { spellingIn } from "../records/phases.js";

/** What a phase change can record besides the phase. */
export interface MoveDetails {
  readonly cancel?: string;
  readonly pr?: string;
  readonly caseStudy?: string;
  readonly noCaseStudy?: string;
  readonly noCacheHits?: string;
}

/** Some states have a `status` beside the phase, which must not contradict it. One in a team's own words is left alone. */
export function followStatus(document: JsonDocument, { data }: Feature, status: string): void {
  if (/^(?:in_progress|active|completed?|closed|done|cancell?ed)$/.test(fold(asText(data.status) ?? "")))
    document.set(["status"], status);
}

export function linkStudy(document: JsonDocument, feature: Feature, path: string): void {
  document.set(isObject(feature.data.case_study) ? ["case_study", "case_study_path"] : ["case_study"], path);
  if (feature.data.case_study_type === NO_STUDY_REQUIRED)
    document.remove(["case_study_type"]).remove(["case_study_exempt_reason"]);
}

export function requirePullNumber(written: string): number {
  const number = readPullNumber(written);
  if (number === undefined) throw new UserError(`${quote(written)} is no pull request number. Give one such as 12.`);
  return number;
}

export function recordDetails(
  document: JsonDocument,
  feature: Feature,
  { pr, caseStudy, noCaseStudy, noCacheHits, cancel }: MoveDetails,
): void {
  if (pr !== undefined) document.set(["phases", spellingIn(feature, "merge"), "pr_number"], requirePullNumber(pr));
  if (caseStudy !== undefined) {
    const path = isUrl(caseStudy) ? caseStudy : treePath(caseStudy);
    if (!path)
      throw new UserError(`${quote(caseStudy)} is not inside the repository. Give the study's path from its root.`);
    if (!isUrl(path) && !/\.mdx?(?:#|$)/i.test(path))
      throw new UserError(`${quote(caseStudy)} is no Markdown file. Give the path of the study itself.`);
    linkStudy(document, feature, path);
  }
  if (noCaseStudy !== undefined)
    document.set(["case_study_type"], NO_STUDY_REQUIRED).set(["case_study_exempt_reason"], noCaseStudy);
  if (noCacheHits !== undefined) document.set(["cache_hits_exempt_reason"], noCacheHits);
  if (cancel !== undefined) document.set(["cancelled_reason"], cancel);
}
