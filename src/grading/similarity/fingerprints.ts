import type { Token } from "./tokens";

/** The first and last line of a stretch of source, counted from 1. */
export type Lines = readonly [first: number, last: number];

/** Each fingerprint of a source, with the first place where it occurs. */
export type Fingerprints = ReadonlyMap<number, Lines>;

/** About two statements: short enough to survive moving lines, long enough to be rare. */
const tokensInFingerprint = 12;

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashOf(text: string): number {
  let hash = 1;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/**
 * Hashes every run of tokens within a function. A name counts only as how far back it last stood
 * in the run (Baker's parameterised matching): renaming changes nothing, yet `a[i] = a[j]` differs
 * from `a[i] = b[i]`.
 */
export function fingerprintsOf(tokens: readonly Token[]): Fingerprints {
  const lastSeen = new Map<string, number>();
  const values = Int32Array.from(tokens, ({ text, isName }, index) => {
    if (!isName) return hashOf(text);
    const distance = index - (lastSeen.get(text) ?? index);
    lastSeen.set(text, index);
    return distance;
  });
  const fingerprints = new Map<number, Lines>();
  for (let first = 0, last = tokensInFingerprint - 1; last < tokens.length; first++, last++) {
    if (tokens[first].part !== tokens[last].part) continue;
    let hash = 1;
    for (let at = first; at <= last; at++)
      hash = mix(hash, tokens[at].isName && values[at] > at - first ? 0 : values[at]);
    if (!fingerprints.has(hash)) fingerprints.set(hash, [tokens[first].line, tokens[last].line]);
  }
  return fingerprints;
}
