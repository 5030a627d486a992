import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { risingOrder } from "../../problems/order";
import { tourSearch } from "../method";
import { count } from "../parameters";
import { Metropolis } from "../parts/acceptance";
import { Insertions, Swaps, type SwapMaker } from "../parts/city-moves";
import { Distances } from "../parts/distances";
import { spacing } from "../parts/neighbors";
import { Roulette } from "../parts/roulette";
import { geometric } from "../parts/schedules";
import { randomTour, type Tour } from "../parts/tour";
import { Walk, type Neighborhood } from "../parts/walk";
import { rateFault } from "../reports/chances";
import { readTrials } from "../reports/trials";

const kinds = ["distance", "swap", "learned"] as const;
/** The paper's temperatures, which are part of the definition and do not scale. */
const hottest = 100_000;
/** The wheel has a sector for each ordered pair of cities. */
const mostCities = 3000;

/** 1/d, where cities closer than `closest` count as that far apart. */
function distanceWeights(distances: Distances, closest: number): Float64Array {
  const { size } = distances;
  return new Float64Array(size * size).map((_, edge) => {
    const [a, b] = [Math.floor(edge / size), edge % size];
    return a === b ? 0 : 1 / Math.max(distances.between(a, b), closest);
  });
}

/** Each edge's mean length of the tours that held it, among those that `search` accepts. */
function meanLengths(tour: Tour, search: (make: SwapMaker) => void): Float64Array {
  const { size } = tour;
  const counts = new Float64Array(size * size);
  const sums = new Float64Array(size * size);
  let [length, accepted, total] = [tour.length(), 0, 0];
  // An edge is owed the running totals when it leaves, less those when it came in.
  const book = (city: number, sign: number): void => {
    for (const edge of [city * size + tour.next(city), city * size + tour.previous(city)]) {
      const mirror = (edge % size) * size + city;
      counts[edge] = counts[mirror] += sign * accepted;
      sums[edge] = sums[mirror] += sign * total;
    }
  };
  search((a, b, delta) => {
    book(a, 1);
    book(b, 1);
    tour.swap(a, b);
    book(a, -1);
    book(b, -1);
    accepted++;
    total += length += delta;
  });
  for (const city of tour.order) book(city, 0.5);
  return sums.map((sum, edge) => (counts[edge] > 0 ? sum / counts[edge] : Infinity));
}

/** Means differ by a few per cent only, so a city's edges are weighted by their rank. */
function rankWeights(means: Float64Array, size: number): Float64Array {
  const weights = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    const ranking = risingOrder(means.subarray(a * size, (a + 1) * size));
    ranking.forEach((b, rank) => (weights[a * size + b] = a === b ? 0 : (rank + 5) ** -2));
  }
  return weights;
}

export const rouletteAnnealing = tourSearch({
  id: "tsp/roulette-annealing",
  parameters: [
    { name: "move", choices: kinds },
    { name: "alpha", minimum: 0.01, maximum: 0.999999 },
    count("epoch"),
  ],
  plan: (instance, given) => ({
    move: given.choice("move", kinds),
    alpha: given.number("alpha", 0.999),
    epoch: given.whole("epoch", Math.min(2 * instance.size, 2000)),
  }),
  search(instance, { move, alpha, epoch }, random) {
    const { size } = instance;
    const distances = new Distances(instance);
    const trials = epoch * Math.ceil(Math.log(hottest) / -Math.log(alpha));
    const anneal = (moves: Neighborhood): Int32Array =>
      new Walk(moves, new Metropolis(hottest, random))
        .follow(geometric(alpha), { trials, epoch })
        .best();
    const tour = randomTour(distances, random);
    if (move === "swap") return anneal(new Swaps(tour, random));
    if (size > mostCities) {
      throw new UserError(
        t("A roulette over all edges takes at most {limit} cities, and this instance has {size}.", {
          limit: formatNumber(mostCities),
          size: formatNumber(size),
        }),
      );
    }
    const weights =
      move === "distance"
        ? distanceWeights(distances, spacing(instance) / 4)
        : rankWeights(
            meanLengths(tour, (make) => anneal(new Swaps(tour, random, make))),
            size,
          );
    return anneal(new Insertions(randomTour(distances, random), random, new Roulette(weights)));
  },
  departure: ({ reported }) => rateFault(readTrials(reported)),
  controlName: () => t("Temperature"),
});
