import { asObject, asText, type JsonObject } from "../../support/values.js";

/** The inputs that an action runs as code, in lower case. */
const SCRIPT_INPUTS: ReadonlyMap<string, readonly string[]> = new Map([
  // Shell
  ["addnab/docker-run-action", ["run", "options"]],
  ["appleboy/ssh-action", ["script"]],
  ["azure/cli", ["inlinescript"]],
  ["devorbitus/yq-action-output", ["cmd"]],
  ["mikefarah/yq", ["cmd"]],
  ["nick-fields/retry", ["command", "new_command_on_retry", "on_retry_command"]],
  ["nick-invision/retry", ["command", "new_command_on_retry", "on_retry_command"]],
  ["reactivecircus/android-emulator-runner", ["script"]],
  ["sergeysova/jq-action", ["cmd"]],
  ["uraimo/run-on-arch-action", ["run", "setup", "install"]],
  // PowerShell and Python
  ["amadevus/pwsh-script", ["script"]],
  ["azure/powershell", ["inlinescript"]],
  ["jannekem/run-python-script-action", ["script"]],
  // JavaScript, and templates that are evaluated as JavaScript
  ["8398a7/action-slack", ["custom_payload"]],
  ["actions/github-script", ["script"]],
  ["cardinalby/js-eval-action", ["expression"]],
  ["gautamkrishnar/blog-post-workflow", ["item_exec"]],
  ["lucasbento/auto-close-issues", ["issue-close-message"]],
  ["roots/issue-closer-action", ["issue-close-message", "pr-close-message"]],
  ["skitionek/notify-microsoft-teams", ["overwrite"]],
  ["tibdex/backport", ["body_template", "head_template", "labels_template", "title_template"]],
]);

/** The action that a step uses, without its version. GitHub ignores letter case there, and in an input's name. */
export function actionOf(step: JsonObject): string {
  return (asText(step.uses) ?? "").split("@", 1).join().toLowerCase();
}

/** The keys that lead from a step to each of its scripts. */
export function scriptKeysOf(step: JsonObject): string[][] {
  if (step.uses === undefined) return [["run"]];
  const inputs = SCRIPT_INPUTS.get(actionOf(step)) ?? [];
  return Object.keys(asObject(step.with))
    .filter((input) => inputs.includes(input.toLowerCase()))
    .map((input) => ["with", input]);
}
