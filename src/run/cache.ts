import { readFileSync, rmSync } from "node:fs";
import * as z from "zod/mini";

/** A missing, damaged or foreign entry is only a miss, since all of it can be made again. */
export function readCached<T>(path: string, schema: z.ZodMiniType<T>): T | null {
  try {
    return z.parse(schema, JSON.parse(readFileSync(path, "utf8")));
  } catch {
    return null;
  }
}

/** Removes what can be removed. Windows locks a program that is running or being scanned. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A later build prunes it.
  }
}
