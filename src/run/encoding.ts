import { isUtf8 } from "node:buffer";
import { decodeText } from "../files/decode";
import type { SourceFile } from "../lab/source-files";
import { UserError } from "../model/user-error";

/**
 * Compilers expect UTF-8. In Shift_JIS, the second byte of 表 or 能 is a backslash, which would
 * join the next line to a comment.
 */
export function inUtf8({ path, bytes }: SourceFile): SourceFile {
  if (isUtf8(bytes) && !bytes.includes(0)) {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { path, bytes: marked ? bytes.subarray(3) : bytes };
  }
  const declared = /^(?:.*\n)?[ \t]*#.*coding[:=]/.test(
    Buffer.from(bytes.subarray(0, 200)).toString(),
  );
  if (path.endsWith(".py") && declared) return { path, bytes };

  try {
    return { path, bytes: Buffer.from(decodeText(bytes)) };
  } catch (error) {
    // What is not text is left for the compiler to describe.
    if (error instanceof UserError) return { path, bytes };
    throw error;
  }
}
