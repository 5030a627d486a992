import { t } from "@vscode/l10n";
import { UserError } from "../model/user-error";

/** One of `count` parts of a list of work, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Reads `2/8`. */
export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? [text, "0", "0"]).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new UserError(t("A shard is written like 2/8, the second of eight, not {text}.", { text }));
}

/** Deals the work out like cards, so that a slow stretch of the list is spread over all shards. */
export function shardOf<T>(work: readonly T[], shard: Shard): T[] {
  return work.filter((_, position) => position % shard.count === shard.index - 1);
}
