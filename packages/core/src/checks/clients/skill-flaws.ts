import * as z from "zod/mini";
import { frontMatterOf } from "../../parse/front-matter.js";
import { folderOf, nameOf } from "../../parse/paths.js";
import type { SourceFile } from "../../parse/source-file.js";
import { lazy, memo } from "../../support/memo.js";
import { isEmpty, isObject } from "../../support/values.js";
import { quote } from "../../support/words.js";
import type { Fault, SkillFlaw } from "./client.js";
import { hasByteOrderMark } from "./documents.js";
import { issuesIn, keysOf } from "./fields.js";
import { lateFrontMatterIn, syntaxFlawOf } from "./front-matter-flaws.js";

export const MAX_SKILL_NAME = 64;
export const MAX_SKILL_DESCRIPTION = 1024;

export interface Flaw extends Pick<Fault, "code" | "at" | "reason" | "hint"> {
  readonly item: SkillFlaw;
}

const typedFields = lazy(() =>
  z.object({
    ...keysOf("name description argument-hint", z.string()),
    ...keysOf("disable-model-invocation user-invocable", z.boolean()),
    ...keysOf("allowed-tools", z.union([z.string(), z.array(z.string())])),
  }),
);

function* flawsIn(file: SourceFile): Generator<Flaw> {
  const frontMatter = frontMatterOf(file);
  // SKILL_FRONTMATTER_INVALID reports the flaws that have no hint here.
  const flaw = (item: SkillFlaw, key: string, reason: string, hint = ""): Flaw => {
    return { item, at: frontMatter?.at(key) ?? file.at(0), reason, hint, code: hint ? "NEVER_LOADED" : undefined };
  };
  if (hasByteOrderMark(file))
    yield flaw("byte order mark", "", "the file starts with a byte order mark", "Save it as UTF-8 without one.");
  const late = lateFrontMatterIn(file);
  if (late !== undefined) {
    const reason = "its front matter is not on the first line";
    yield { ...flaw("late front matter", "", reason), at: file.at(late) };
    return;
  }
  if (!frontMatter) yield flaw("no front matter", "", "it has no front matter");
  if (frontMatter?.error) yield flaw(syntaxFlawOf(file, frontMatter), "", "its front matter is not valid YAML");
  const { data = {}, plainFields = [] } = frontMatter ?? {};
  const { name, description, metadata } = data;
  if (isEmpty(description)) yield flaw("no description", "description", "it has no description");
  else if (typeof description === "object") yield flaw("description type", "description", "its description is no text");
  else {
    if (name === undefined) yield flaw("no name", "name", "it has no name", "Add name to the front matter.");
    for (const { path, message } of issuesIn(data, [], typedFields()).slice(0, 1))
      if (!plainFields.includes(String(path[0])))
        yield flaw("field type", String(path[0]), message, "Correct the value. Text in brackets needs quotes.");
  }
  if (typeof description === "string" && description.trim().length > MAX_SKILL_DESCRIPTION)
    yield flaw("long description", "description", `its description has over ${MAX_SKILL_DESCRIPTION} characters`);
  if (typeof name === "string") {
    if (name.length > MAX_SKILL_NAME) yield flaw("long name", "name", `its name has over ${MAX_SKILL_NAME} characters`);
    if (!/^[A-Za-z\d][\w .:-]*$/.test(name)) yield flaw("odd name", "name", `its name is ${quote(name)}`);
    if (name !== nameOf(folderOf(file.path))) yield flaw("other name", "name", "its name is not its folder's");
  }
  if (metadata !== undefined && metadata !== null && !isObject(metadata) && !plainFields.includes("metadata"))
    yield flaw("metadata type", "metadata", "its metadata is no map", "Write keys and values under metadata.");
}

/** All that some client drops a skill for. */
export const flawsOf = memo((file: SourceFile): Flaw[] => (file.unreadable ? [] : [...flawsIn(file)]));
