import { tourSearch } from "../method";
import { count } from "../parameters";
import { Distances } from "../parts/distances";
import { neighborLists, type NeighborLists } from "../parts/neighbors";
import { Threshold } from "../parts/acceptance";
import { randomTour, type Tour } from "../parts/tour";
import { flipDelta } from "../parts/two-opt-moves";
import { Walk, type Neighborhood } from "../parts/walk";
import { tenureFault } from "../reports/tenure";

/** Proposes the best 2-opt move between two neighbours of which neither is barred. */
class BestFreeMove implements Neighborhood {
  private readonly freeFrom: Float64Array;
  private iteration = 0;
  private a = 0;
  private c = 0;

  constructor(
    readonly tour: Tour,
    private readonly lists: NeighborLists,
    private readonly tenure: number,
  ) {
    this.freeFrom = new Float64Array(tour.size);
  }

  propose(): number {
    const { tour, freeFrom } = this;
    const { start, cities } = this.lists;
    const iteration = ++this.iteration;
    let best = Infinity;
    for (const a of tour.order) {
      if (freeFrom[a] > iteration) continue;
      for (let k = start[a]; k < start[a + 1]; k++) {
        const delta = freeFrom[cities[k]] > iteration ? Infinity : flipDelta(tour, a, cities[k]);
        if (delta < best) [best, this.a, this.c] = [delta, a, cities[k]];
      }
    }
    return best;
  }

  apply(): void {
    this.tour.flip(this.a, this.c);
    this.freeFrom[this.a] = this.iteration + this.tenure + 1;
  }
}

export const tabuSearch = tourSearch({
  id: "tsp/tabu-search",
  parameters: [count("tenure", 0), count("iterations")],
  plan: ({ size }, given) => ({
    tenure: given.whole("tenure", Math.round(0.3 * size)),
    iterations: given.whole("iterations", 100 * size),
  }),
  search(instance, { tenure, iterations }, random) {
    const tour = randomTour(new Distances(instance), random);
    const moves = new BestFreeMove(tour, neighborLists(instance, { neighbors: 10 }), tenure);
    const walk = new Walk(moves, new Threshold(Infinity));
    walk.run(iterations);
    return walk.best();
  },
  // With most cities barred an iteration may have no move, and programs count those differently.
  departure: ({ reported }, { tenure }, { size }) =>
    2 * tenure > size ? null : tenureFault(reported, tenure),
});
