import { snapToGrid, type Points } from "../points";
import { landmarkLayout, type DistancesFrom } from "./landmarks";
import { evenOut, separate } from "./spread";
import { relieveStress } from "./stress";

/** Up to this many elements, every pair has a say in the layout. */
const mostRefined = 1_100;

interface LayoutStyle {
  /** The least distance between two points, as a share of the distance in an even grid. */
  readonly spacing: number;
  /** The steps that one call of `distancesFrom` takes at most. */
  readonly cost: number;
}

/** Points whose distances resemble the given ones; the same points every time. */
export function layOut(size: number, distancesFrom: DistancesFrom, style: LayoutStyle): Points {
  const { spacing, cost } = style;
  let points;
  if (size > mostRefined) {
    const landmarks = Math.max(5, Math.min(30, Math.floor(4e6 / cost)));
    points = evenOut(landmarkLayout(size, landmarks, distancesFrom), spacing / 2);
  } else {
    const rows = Array.from({ length: size }, (_, source) => distancesFrom(source));
    const sketch = landmarkLayout(size, 30, (source) => rows[source].slice());
    points = evenOut(relieveStress(sketch, rows), 0.02);
    separate(points, spacing);
  }
  return snapToGrid(points, 10_000 * Math.ceil(Math.sqrt(size) / 30));
}
