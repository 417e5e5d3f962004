import type { Target } from "../../engine/rule.js";
import { isFenced } from "../../parse/code-regions.js";
import { readDate, type WrittenDate } from "../../parse/dates.js";
import { type FrontMatter, frontMatterOf } from "../../parse/front-matter.js";
import type { Place, SourceFile } from "../../parse/source-file.js";
import { lazy } from "../../support/memo.js";
import { asText } from "../../support/values.js";

/** A place where a study states its date, and what it says there. */
export interface DateMarker {
  readonly text: string;
  readonly date: WrittenDate | undefined;
  readonly at: Place;
}

const DATE_KEYS = ["date_written", "date", "date_created"];
const BOLD_LABEL =
  /\*\*(?:date written|date|generated)(?::\*\*|\*\*:|\*\*(?<=^[ \t>*+-]{0,12}\*\*[a-z ]+\*\*))[ \t]*(.{0,60})/gim;
const TABLE_ROW = /^[ \t]{0,8}\|[ \t*]{0,40}(?:date written|date)[ \t*:]{0,40}\|[ \t]*([^|\n]{0,60})/gim;

export class Study implements Target {
  readonly subject: string;
  readonly path: string;
  readonly #marker = lazy(() => {
    let first: DateMarker | undefined;
    for (const marker of this.#markers()) {
      if (marker.date) return marker;
      first ??= marker;
    }
    return first;
  });

  constructor(readonly file: SourceFile) {
    this.subject = this.path = file.path;
  }

  get frontMatter(): FrontMatter | undefined {
    return frontMatterOf(this.file);
  }

  /** The first marker that holds a date, or else the first that does not. */
  get dateMarker(): DateMarker | undefined {
    return this.#marker();
  }

  get date(): WrittenDate | undefined {
    return this.dateMarker?.date;
  }

  *#markers(): Generator<DateMarker> {
    const marker = (written: string, at: Place): DateMarker => {
      const text = written.replace(/^[*_`]+/, "").trim();
      return { text, date: readDate(text), at };
    };
    const { frontMatter, file } = this;
    for (const key of DATE_KEYS) {
      const value = frontMatter?.data[key];
      const text = typeof value === "number" ? String(value) : asText(value);
      if (frontMatter && text !== undefined) yield marker(text, frontMatter.at(key));
    }
    for (const form of [BOLD_LABEL, TABLE_ROW]) {
      for (const match of file.text.matchAll(form)) {
        if (!isFenced(file, match.index)) yield marker(match[1] ?? "", file.at(match.index));
      }
    }
  }
}
