import type { Layer } from "../../../model/scene";

/** A place for an item's lower-left corner. */
export type Spot = readonly [x: number, y: number];

/** A strip that is being filled, and the half of a packing rule that says where an item goes. */
export interface Strip {
  /** Where the item may go: more than one place only in a tie. */
  spots(item: number): Spot[];
  put(item: number, x: number, y: number): void;
  /** Why the item goes to this one of its spots, as a sentence. */
  reason(item: number, spot: Spot): string;
  /** The places that the algorithm weighs, whether or not an item fits there. */
  candidates(): Spot[];
  guides(): Layer[];
}
