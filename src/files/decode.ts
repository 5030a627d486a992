import { t } from "@vscode/l10n";
import { isAscii, isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { limits } from "../model/limits";
import { inFile, UserError } from "../model/user-error";
import { errorCode, onFile } from "./failure";

export function tooLarge(limit: number): UserError {
  const megabytes = limit / 2 ** 20;
  return new UserError(t("The file is larger than the limit of {megabytes} MB.", { megabytes }));
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks gzip, and leaves anything else as it is. */
export function gunzip(bytes: Uint8Array, limit: number = limits.instanceBytes): Uint8Array {
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (errorCode(error) === "ERR_BUFFER_TOO_LARGE") throw tooLarge(limit);
    throw new UserError(t("The compressed file is damaged or cut off."));
  }
}

/** By the byte-order mark, or else by the zero bytes that Latin letters and digits have. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 1024);
  if (!sample.includes(0)) return null;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even < odd / 8) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 8) return "utf-16be";
  return null;
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters = [];
  for (let at = 4; at + 4 <= bytes.length; at += 4) {
    const code = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    characters.push(String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd));
  }
  return characters.join("");
}

/** Western text can be valid Shift_JIS, but then reads as lone kanji or half-width kana. */
function decodeLegacy(bytes: Uint8Array): string {
  const japanese = new TextDecoder("shift_jis").decode(bytes);
  const western =
    japanese.includes("\ufffd") ||
    (!/[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff61-\uff9f]{3}/.test(japanese) &&
      /[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/i.test(japanese));
  return western ? new TextDecoder("windows-1252").decode(bytes) : japanese;
}

/** A file's name in an archive. macOS stores kana with their marks apart, which NFC joins. */
export function decodeName(bytes: Buffer): string {
  return (isUtf8(bytes) ? bytes.toString("utf8") : decodeLegacy(bytes)).normalize("NFC");
}

/** Text as people's programs save it: UTF-8, UTF-16 or 32, Shift_JIS or Windows-1252, or gzip. */
export function decodeText(packed: Uint8Array): string {
  const plain = gunzip(packed);
  const bytes = Buffer.from(plain.buffer, plain.byteOffset, plain.length);
  const mark = bytes.length >= 4 ? bytes.readUInt32BE(0) : 0;
  if (mark === 0xfffe0000 || mark === 0xfeff) return decodeUtf32(bytes, mark !== 0xfeff);
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (mark >>> 8 === 0xefbbbf) return bytes.toString("utf8", 3);
  return isUtf8(bytes) ? bytes.toString("utf8") : decodeLegacy(bytes);
}

/** Refuses a file over the limit before reading it. */
export function readBytes(path: string, limit: number = limits.instanceBytes): Uint8Array {
  return inFile(path, () =>
    onFile(path, () => {
      if (statSync(path).size > limit) throw tooLarge(limit);
      return readFileSync(path);
    }),
  );
}

/** Refuses a stream as soon as it passes the limit, since it may never end. */
export async function readStream(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  limit: number,
  heard?: () => void,
): Promise<Buffer> {
  const chunks = [];
  let length = 0;
  for await (const chunk of stream) {
    heard?.();
    length += chunk.length;
    if (length > limit) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function readTextFile(path: string): string {
  return inFile(path, () => decodeText(readBytes(path)));
}
