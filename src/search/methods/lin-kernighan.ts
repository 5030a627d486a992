import type { Random } from "../../model/random";
import { curveOrder } from "../hilbert/curve";
import { tourSearch } from "../method";
import { count } from "../parameters";
import { Distances } from "../parts/distances";
import { Exchanges } from "../parts/exchanges";
import { neighborLists, spacing } from "../parts/neighbors";
import { Tour } from "../parts/tour";

const longestKickedPart = 50;

/** The double bridge: two parts that follow each other change places. Gives the gain. */
function kick(tour: Tour, exchanges: Exchanges, random: Random): number {
  const { size, order } = tour;
  const longest = Math.min(longestKickedPart, (size - 2) >> 1);
  const first = random.below(size);
  const second = first + 1 + random.below(longest);
  const third = second + 1 + random.below(longest);
  const ends = [first, second, third].flatMap((cut) => [
    order[cut % size],
    order[(cut + 1) % size],
  ]);
  for (const city of ends) exchanges.wake(city);
  const [a, b, c, d, e, f] = ends;
  return (
    exchanges.exchange(a, b, e, f) + exchanges.exchange(a, e, d, c) + exchanges.exchange(e, c, b, f)
  );
}

export const linKernighan = tourSearch({
  id: "tsp/lin-kernighan",
  parameters: [count("starts")],
  plan: ({ size }, given) => ({ starts: given.whole("starts", Math.min(20 * size, 10_000)) }),
  search(instance, { starts }, random) {
    const tour = new Tour(new Distances(instance), curveOrder(instance));
    const exchanges = new Exchanges(
      tour,
      neighborLists(instance, { neighbors: 5, quadrant: 2 }),
      spacing(instance) * 1e-9,
    );
    for (const city of random.shuffle(tour.order.slice())) exchanges.wake(city);
    exchanges.descend();
    for (let start = 1; start < starts; start++) {
      exchanges.commit();
      if (kick(tour, exchanges, random) + exchanges.descend() < 0) exchanges.undoTo(0);
    }
    return tour.order;
  },
});
