import type { ReplayView, RunListing, View } from "./protocol";

export interface SavedPage {
  readonly run: RunListing;
  /** For each case, the name of its views and, unless they are in the page, their script. */
  readonly pieces: readonly { readonly name: string; readonly address: string | null }[];
}

/** What a saved page holds of one case, since it has no host to ask. */
export interface SavedViews {
  readonly answer: View;
  readonly reference: View;
  /** In rising order of step; the frames of a long replay are a selection. */
  readonly replay: readonly Pick<ReplayView, "step" | "frame">[];
  readonly outline: Pick<ReplayView, "steps" | "departure" | "progress"> | null;
}

type Numbers = Float64Array | Int32Array;

/** JSON cannot hold typed arrays, so this stands for a stretch of the bytes that follow it. */
interface Stretch {
  readonly doubles: boolean;
  readonly offset: number;
  readonly count: number;
}

function isStretch(value: unknown): value is Stretch {
  return typeof value === "object" && value !== null && "doubles" in value;
}

const headerBytes = 8;

function padded(length: number): number {
  return 8 * Math.ceil(length / 8);
}

function bytesOf({ buffer, byteOffset, byteLength }: Numbers): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Frames repeat most of their arrays. Those with the same `fingerprint` are stored once. */
export function packViews(
  views: SavedViews,
  fingerprint: (bytes: Uint8Array) => string,
): Uint8Array {
  const stored = new Map<string, { offset: number; bytes: Uint8Array }>();
  let length = 0;
  const json = JSON.stringify(views, (_, value: unknown) => {
    if (!(value instanceof Float64Array || value instanceof Int32Array)) return value;
    const bytes = bytesOf(value);
    const key = fingerprint(bytes);
    const { offset } = stored.get(key) ?? { offset: length };
    if (!stored.has(key)) length += padded(bytes.length);
    stored.set(key, { offset, bytes });
    return {
      doubles: value instanceof Float64Array,
      offset,
      count: value.length,
    } satisfies Stretch;
  });
  const text = new TextEncoder().encode(json);
  const start = headerBytes + padded(text.length);
  const packed = new Uint8Array(start + length);
  new DataView(packed.buffer).setUint32(0, text.length);
  packed.set(text, headerBytes);
  for (const { offset, bytes } of stored.values()) packed.set(bytes, start + offset);
  return packed;
}

function isSavedViews(value: unknown): value is SavedViews {
  return typeof value === "object" && value !== null && "answer" in value && "outline" in value;
}

export function unpackViews(packed: ArrayBuffer): SavedViews | null {
  const length = new DataView(packed).getUint32(0);
  const start = headerBytes + padded(length);
  const json = new TextDecoder().decode(new Uint8Array(packed, headerBytes, length));
  const views: unknown = JSON.parse(json, (_, value: unknown) => {
    if (!isStretch(value)) return value;
    return new (value.doubles ? Float64Array : Int32Array)(
      packed,
      start + value.offset,
      value.count,
    );
  });
  return isSavedViews(views) ? views : null;
}
