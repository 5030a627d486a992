/** In the problem's own units, with y pointing up. */
export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** What a layer means. The painter chooses how that looks in each theme. */
export type Role =
  /** Given structure: a strip's walls, a level's line, a graph's edges. */
  | "guide"
  /** Cities, items, vertices, and the tour that joins them. */
  | "solution"
  /** Not reached yet in a replay. */
  | "pending"
  /** What the algorithm looks at: candidate points, distances, a set of vertices. */
  | "considered"
  /** The move of this step. */
  | "made"
  /** A move that the rule allows instead. */
  | "allowed"
  /** Hatched or ringed on top, while the rest fades. */
  | "violation";

/** Text for each shape: `{0}`, `{1}`, … in the template stand for its value in each column. */
export interface ShapeText {
  readonly template: string;
  readonly columns: readonly (Float64Array | Int32Array)[];
}

export interface Layer {
  readonly shape: "points" | "segments" | "rectangles";
  readonly role: Role;
  /** Per shape: `x y`; `x1 y1 x2 y2`; `x y width height`. */
  readonly coordinates: Float64Array;
  /** Any whole number picks a palette colour; a negative one leaves the shape unfilled. */
  readonly colors?: Int32Array;
  /** Written in the shape when it fits. */
  readonly label?: ShapeText;
  /** Written beside the shape when it fits. */
  readonly note?: ShapeText;
  readonly hover?: ShapeText;
  /** Makes the shapes clickable in a trace: the choice that each one stands for. */
  readonly choices?: Int32Array;
}

/** A sentence in the viewer's list; clicking it zooms to the box. */
export interface Spot {
  readonly message: string;
  readonly box: Box | null;
}

export interface Scene {
  readonly bounds: Box;
  /** Painted in order. */
  readonly layers: readonly Layer[];
  readonly spots: readonly Spot[];
}

/** One step of a replay or a trace. */
export interface Frame {
  readonly caption: string;
  readonly scene: Scene;
}
