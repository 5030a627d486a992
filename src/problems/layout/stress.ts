import { Random } from "../../model/random";
import { indices } from "../order";
import { boxAround, longerSide, type Points } from "../points";

const rounds = 24;
/** A round of a large layout takes a sample of the pairs. */
const pairsPerRound = 100_000;

/**
 * Moves the points until their distances resemble `rows`, near pairs mattering most: stress
 * minimised by stochastic gradient descent (Zheng, Pawar and Goodman).
 */
export function relieveStress(start: Points, rows: readonly Float32Array[]): Points {
  const size = rows.length;
  let [shortest, longest] = [Infinity, 0];
  for (const row of rows) {
    for (let j = 0; j < size; j++) {
      if (row[j] > 0) shortest = Math.min(shortest, row[j]);
      longest = Math.max(longest, row[j]);
    }
  }
  if (longest === 0) return start;
  const random = new Random(1);
  const scale = longest / (longerSide(boxAround(start)) || 1);
  // The jitter parts elements that the landmarks cannot tell apart.
  const place = (value: number): number => value * scale + (random.unit() * longest) / 100;
  const [x, y] = [start.x.map(place), start.y.map(place)];
  const order = indices(size);
  const cooling = ((0.02 * shortest ** 2) / longest ** 2) ** (1 / rounds);
  for (let round = 0, rate = longest ** 2; round <= rounds; round++, rate *= cooling) {
    random.shuffle(order);
    // Pairs go by their gap in a shuffled order, so that consecutive ones seldom share an element.
    for (let gap = 1; 2 * gap <= size && gap * size <= pairsPerRound; gap++) {
      for (let at = 0; at < size; at++) {
        const i = order[at];
        const j = order[at + gap < size ? at + gap : at + gap - size];
        const wanted = rows[i][j];
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        const actual = Math.sqrt(dx * dx + dy * dy);
        if (actual === 0) continue;
        const share = (Math.min(1, rate / (wanted * wanted)) * (actual - wanted)) / (2 * actual);
        x[i] -= share * dx;
        y[i] -= share * dy;
        x[j] += share * dx;
        y[j] += share * dy;
      }
    }
  }
  return { x, y };
}
