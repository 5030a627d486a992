import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";

export const patience = Number(process.env.ALGOLAB_PATIENCE_SECONDS ?? 90) * 1000;

/** Asks again until `probe` gives something truthy without throwing. */
export async function until(probe) {
  for (const deadline = Date.now() + patience; ; await pause(50)) {
    try {
      const found = await probe();
      assert.ok(found, `Gave up waiting for ${probe}`);
      return found;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
