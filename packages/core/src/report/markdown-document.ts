/** One entry of a list. Consecutive rows of one group stand under one heading. */
export interface Row {
  readonly group?: string;
  readonly text: string;
}

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
  /** Shown only on a click. */
  readonly folded?: boolean;
}

/** Room kept for a section's title, its fold and its "and N more". */
const FRAME_BYTES = 300;

/**
 * Lays out Markdown within a size limit. The opening, the closing and every title with its total always stay.
 * Rows are given room in order, and are cut only whole.
 */
export function markdownDocument(
  opening: readonly string[],
  sections: readonly Section[],
  closing: readonly string[],
  maxBytes = Infinity,
): string {
  const filled = sections.filter((section) => section.rows.length > 0);
  let room = maxBytes - Buffer.byteLength([...opening, ...closing].join("\n\n")) - (filled.length + 1) * FRAME_BYTES;

  const bodies = filled.map(({ title, rows, folded }) => {
    let body = "";
    let listed = 0;
    for (const { group, text } of rows) {
      const heading =
        group !== undefined && group !== rows[listed - 1]?.group ? `${listed > 0 ? "\n" : ""}${group}\n\n` : "";
      const size = Buffer.byteLength(heading + text) + 1;
      if (size > room) break;
      room -= size;
      body += `${heading}${text}\n`;
      listed++;
    }
    if (listed < rows.length) body += `\n… and ${rows.length - listed} more.\n`;
    const total = `${title} (${rows.length})`;
    return folded
      ? `<details><summary>${total}</summary>\n\n${body}\n</details>`
      : `#### ${total}\n\n${body.trimEnd()}`;
  });
  return `${[...opening, ...bodies, ...closing].join("\n\n")}\n`;
}
