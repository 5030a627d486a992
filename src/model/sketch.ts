export type Pair = readonly [number, number];

/** A small instance as it is drawn in the viewer. All numbers are whole. */
export type Sketch =
  | { readonly shape: "points"; readonly points: readonly Pair[] }
  | { readonly shape: "graph"; readonly points: readonly Pair[]; readonly edges: readonly Pair[] }
  /** `width` is the strip's; each size is a width and a height. */
  | { readonly shape: "rectangles"; readonly width: number; readonly sizes: readonly Pair[] };
