import { buildPack as build, openPack } from "../authoring/build";
import { initPack as init } from "../authoring/init";
import { verifyPack as verify, type Finding } from "../authoring/verify";
import { addPack as add } from "../packs/install";
import type { Job } from "./job";
import { refuseUntrusted, trusted } from "./workspace";

interface InPack {
  /** The pack's folder. */
  readonly pack: string;
}

export async function addPack(
  { source }: { source: string },
  { signal }: Job,
): Promise<{ title: string; updated: boolean; hasModules: boolean }> {
  const { pack, updated } = await add(source, { signal });
  return { title: pack.title, updated, hasModules: pack.modules.length > 0 };
}

export function initPack({ pack }: InPack): string {
  return init(pack);
}

export function packId({ pack }: InPack): string {
  return openPack(pack).id;
}

export function verifyPack({ pack }: InPack, { signal, emit }: Job<Finding>): Promise<Finding[]> {
  refuseUntrusted();
  return verify(pack, { trusted, signal, onFinding: emit });
}

export function buildPack({ pack, path }: InPack & { path: string }): void {
  build(pack, path);
}
