import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "windows-1252" | "windows-1252-bom";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

// Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node versions' TextDecoder confuses the two.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** In bytes read as Latin-1: a UTF-8 sequence, or else one byte. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function decode(bytes: Buffer): Decoded {
  const units = (): Buffer => bytes.subarray(2, bytes.length - (bytes.length % 2));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { text: units().toString("utf16le"), encoding: "utf-16le" };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return { text: Buffer.from(units()).swap16().toString("utf16le"), encoding: "utf-16be" };
  }
  // A tool that does not know the mark may add a second one, or append text in its own code page.
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  const utf8 = start ? "utf-8-bom" : "utf-8";
  const text = bytes.toString("utf8", start);
  if (!text.includes("\ufffd") || isUtf8(bytes)) return { text, encoding: utf8 };
  const raw = bytes.toString("latin1", start);
  return isMostlyUtf8(raw)
    ? { text: raw.replace(NOT_ASCII, fromEither), encoding: utf8 }
    : { text: raw.replace(/[\x80-\x9f]/g, fromEither), encoding: start ? "windows-1252-bom" : "windows-1252" };
}

/** One pasted byte must not garble every other accent, nor one chance sequence a Windows-1252 file. */
function isMostlyUtf8(raw: string): boolean {
  let lead = 0;
  for (const [found] of raw.matchAll(NOT_ASCII)) lead += found.length > 1 ? 1 : -1;
  return lead >= 0;
}

function fromEither(raw: string): string {
  return raw.length > 1 ? Buffer.from(raw, "latin1").toString() : (WINDOWS_1252[raw.charCodeAt(0) - 0x80] ?? raw);
}

/** Why decoded text is not what its author sees, as the end of a sentence about the file. */
export function encodingFault({ bytes }: { readonly bytes: Buffer }): string | undefined {
  // Only the start counts, so that a stray NUL in pasted output does not hide a whole file.
  if (bytes.subarray(0, 18).includes(0) && decode(bytes.subarray(0, 18)).text.slice(0, 8).includes("\0"))
    return "starts with NUL bytes, as UTF-32 or UTF-16 without a BOM does";
  return !isUtf8(bytes) && decode(bytes).encoding === "windows-1252" && isOtherCodePage(bytes)
    ? "is in a code page that pmf cannot read, such as Shift JIS, GBK or Windows-1251"
    : undefined;
}

/** In Windows-1252, accented letters stand among plain ones. In other code pages, whole words lie past ASCII. */
function isOtherCodePage(bytes: Buffer): boolean {
  if (/(?<![A-Za-z])[\xc0-\xd6\xd8-\xf6\xf8-\xff]{4}/.test(bytes.toString("latin1"))) return true;
  // Shift JIS starts most characters with a byte that in Windows-1252 is rare, or a mark that no accent follows.
  if (
    /[\x81-\x83\x88\x8b\x8d\x8f\x90\x98\x9d][\x40-\xfc]|[\x84-\x9f][\x80-\xfc]{2}[\x40-\xfc]/.test(
      bytes.toString("latin1"),
    ) &&
    decodedAs("shift_jis", bytes)
  )
    return true;
  return ["shift_jis", "gbk", "big5", "euc-kr"].some((codePage) =>
    /(?<![A-Za-z\u3040-\ud7a3])[\u3040-\ud7a3]{2,}(?![A-Za-z\u3040-\ud7a3])/.test(decodedAs(codePage, bytes) ?? ""),
  );
}

function decodedAs(codePage: string, bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(codePage, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The inverse of `decode`. A character that Windows-1252 lacks becomes a `\u` escape, which JSON reads back. */
export function encode({ text, encoding }: Decoded): Buffer {
  switch (encoding) {
    case "utf-8":
      return Buffer.from(text);
    case "utf-8-bom":
      return Buffer.from(`\ufeff${text}`);
    case "utf-16le":
      return Buffer.from(`\ufeff${text}`, "utf16le");
    case "utf-16be":
      return Buffer.from(`\ufeff${text}`, "utf16le").swap16();
    case "windows-1252":
      return Buffer.from(text.replace(/[\u0100-\uffff]/g, toWindows1252), "latin1");
    case "windows-1252-bom":
      return Buffer.concat([Buffer.from("\ufeff"), encode({ text, encoding: "windows-1252" })]);
  }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : String.fromCharCode(0x80 + index);
}

export function withLineEnds(bytes: Buffer, end: string): Buffer {
  return Buffer.from(bytes.toString("latin1").replace(/\r?\n/g, end), "latin1");
}
