import { isUtf8 } from "node:buffer";

export type Encoding = "utf-8" | "utf-8-bom" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

// Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node versions' TextDecoder confuses the two.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decode(bytes: Buffer): Decoded {
  const units = (): Buffer => bytes.subarray(2, bytes.length - (bytes.length % 2));
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { text: units().toString("utf16le"), encoding: "utf-16le" };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) {
    return { text: Buffer.from(units()).swap16().toString("utf16le"), encoding: "utf-16be" };
  }
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    return { text: bytes.toString("utf8", 3), encoding: "utf-8-bom" };
  }
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "utf-8" };
  const text = bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  return { text, encoding: "windows-1252" };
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
  }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  return index < 0 ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : String.fromCharCode(0x80 + index);
}
