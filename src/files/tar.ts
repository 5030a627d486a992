import { constants, gunzipSync } from "node:zlib";
import { decodeName, isGzip } from "./decode";
import { damagedArchive, stretch, type Member } from "./member";

const block = 512;

/** Looks only at the start of a gzip, however large the rest is. */
export function isTar(bytes: Uint8Array): boolean {
  let head = bytes.subarray(0, 2 * block);
  try {
    if (isGzip(bytes)) head = gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return false;
  }
  return head.length >= block && isHeader(Buffer.from(head.subarray(0, block)));
}

function untilZero(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function octal(header: Buffer, start: number, length: number): number {
  return parseInt(header.toString("latin1", start, start + length), 8);
}

function isHeader(header: Buffer): boolean {
  const sum = header.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte), 0);
  return header.includes(0) && sum === octal(header, 148, 8);
}

function headerName(header: Buffer): string {
  const name = decodeName(untilZero(header.subarray(0, 100)));
  const isPosix = header.toString("latin1", 257, 263) === "ustar\0";
  const prefix = isPosix ? decodeName(untilZero(header.subarray(345, 500))) : "";
  return prefix === "" ? name : `${prefix}/${name}`;
}

export function* tarMembers(bytes: Buffer): Iterable<Member> {
  // A long name comes in a record of its own, before the file's.
  let longName: string | undefined;
  for (let at = 0; ;) {
    const header = stretch(bytes, at, block);
    if (header.every((byte) => byte === 0)) return;
    if (!isHeader(header)) throw damagedArchive();
    const content = stretch(bytes, at + block, octal(header, 124, 12));
    at += block * (1 + Math.ceil(content.length / block));
    const type = header.toString("latin1", 156, 157);
    if (type === "L") longName = decodeName(untilZero(content));
    else if (type === "x") longName = /^\d+ path=(.*)$/m.exec(content.toString())?.[1];
    else {
      const name = longName ?? headerName(header);
      longName = undefined;
      if ("07\0".includes(type) && !name.endsWith("/")) {
        yield { name, size: content.length, unpack: () => content };
      }
    }
  }
}
