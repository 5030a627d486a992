import { t } from "@vscode/l10n";
import { gzipSync, inflateRawSync } from "node:zlib";
import { UserError } from "../model/user-error";
import { decodeName } from "./decode";
import { damagedArchive, stretch, type Member } from "./member";

// Read here because fflate checks no checksum, notices no password and hides a name's bytes.

const inZip64 = 0xffffffff;
const [stored, deflated] = [0, 8];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Taken from a gzip trailer, since early versions of Node 20 offer no CRC-32 of their own. */
function checksum(bytes: Uint8Array): number {
  const wrapped = gzipSync(bytes, { level: 0 });
  return wrapped.readUInt32LE(wrapped.length - 8);
}

function readSize64(bytes: Buffer, at: number): number {
  return Number(stretch(bytes, at, 8).readBigUInt64LE());
}

function findDirectory(bytes: Buffer): { start: number; count: number } {
  const at = bytes.lastIndexOf("PK\x05\x06", -22, "latin1");
  const end = stretch(bytes, at, 22);
  if (at < 20 || bytes.readUInt32LE(at - 20) !== 0x07064b50) {
    return { start: end.readUInt32LE(16), count: end.readUInt16LE(10) };
  }
  const end64 = readSize64(bytes, at - 12);
  return { start: readSize64(bytes, end64 + 48), count: readSize64(bytes, end64 + 32) };
}

function extraField(extra: Buffer, id: number): Buffer | null {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return stretch(extra, at + 4, extra.readUInt16LE(at + 2));
  }
  return null;
}

function inflate(packed: Buffer, size: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch {
    throw damagedArchive();
  }
}

function readMember(bytes: Buffer, header: Buffer, name: string, extra: Buffer): Member {
  let taken = 0;
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = header.readUInt32LE(field);
    return value === inZip64 ? readSize64(extraField(extra, 1) ?? extra, 8 * taken++) : value;
  });
  const unpack = (): Uint8Array => {
    const method = header.readUInt16LE(10);
    if (header.readUInt16LE(8) & 1) {
      throw new UserError(t('"{name}" is locked with a password.', { name }));
    }
    if (method !== stored && method !== deflated) {
      throw new UserError(
        t('"{name}" is compressed by an unusual method. Zip it again with Deflate.', { name }),
      );
    }
    const local = stretch(bytes, offset, 30);
    const start = offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
    const packed = stretch(bytes, start, packedSize);
    const content =
      method === stored || size === 0 ? packed.subarray(0, size) : inflate(packed, size);
    if (content.length !== size || checksum(content) !== header.readUInt32LE(16)) {
      throw damagedArchive();
    }
    return content;
  };
  return { name, size, unpack };
}

export function* zipMembers(bytes: Buffer): Iterable<Member> {
  const { start, count } = findDirectory(bytes);
  for (let index = 0, at = start; index < count; index++) {
    const header = stretch(bytes, at, 46);
    if (header.readUInt32LE(0) !== 0x02014b50) throw damagedArchive();
    const rawName = stretch(bytes, at + 46, header.readUInt16LE(28));
    const extra = stretch(bytes, at + 46 + rawName.length, header.readUInt16LE(30));
    at += 46 + rawName.length + extra.length + header.readUInt16LE(32);
    const name = decodeName(extraField(extra, 0x7075)?.subarray(5) ?? rawName);
    const isLink = (header.readUInt16LE(40) & 0o170000) === 0o120000;
    if (!isLink && !/[\\/]$/.test(name)) yield readMember(bytes, header, name, extra);
  }
}
