import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import type { Mistake } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { rulerOf } from "./ruler";

type Known = Mistake<TspInstance>;
/** What it costs to take the city at this place of the tour. */
type Cost = (city: number, place: number) => number;

/** Whether each city of the tour, as written, is the cheapest of those left. */
function isGreedy(instance: TspInstance, tour: Answer, cost: Cost): boolean {
  const { tiedUpTo } = rulerOf(instance);
  return tour.every((city, place) => {
    if (place === 0) return true;
    const own = cost(city, place);
    return tour.subarray(place + 1).every((later) => own <= tiedUpTo(cost(later, place)));
  });
}

function greedy(
  id: string,
  message: () => string,
  cost: (measure: (i: number, j: number) => number, tour: Answer, instance: TspInstance) => Cost,
): Known {
  const gives = (instance: TspInstance, tour: Answer): boolean =>
    isGreedy(instance, tour, cost(rulerOf(instance).distance, tour, instance));
  return { id, message, gives };
}

export function inputOrder(): Known {
  return {
    id: "input-order",
    message: () => t("This tour visits the cities in input order."),
    gives: (_, tour) => tour.every((city, place) => city === place),
  };
}

export function nearestNeighborTour(): Known {
  return greedy(
    "nearest-neighbor",
    () => t("This is the nearest neighbour tour."),
    (distance, tour) => (city, place) => distance(tour[place - 1], city),
  );
}

/** The cities in the order in which nearest addition would take them. */
function nearestToAny(id: string, message: () => string): Known {
  return greedy(id, message, (distance, tour) => {
    const nearest = new Float64Array(tour.length).fill(Infinity);
    // The cost of every city left is asked at every place, so one new distance keeps it current.
    return (city, place) =>
      (nearest[city] = Math.min(nearest[city], distance(tour[place - 1], city)));
  });
}

export function nearestNeighborMistakes(): Known[] {
  return [
    inputOrder(),
    greedy(
      "from-the-start",
      () =>
        t("This is what measuring from the first city gives. Measure from the city you are at."),
      (distance, tour) => (city) => distance(tour[0], city),
    ),
    greedy(
      "truncated",
      () =>
        t("This is what cutting distances down to whole numbers gives, as an int variable does."),
      (distance, tour) => (city, place) => Math.floor(distance(tour[place - 1], city)),
    ),
    greedy(
      "farthest",
      () => t("This is what going to the farthest city gives."),
      (distance, tour) => (city, place) => -distance(tour[place - 1], city),
    ),
    greedy(
      "manhattan",
      () => t("This is what measuring distance as |dx| + |dy| gives."),
      (_, tour, { x, y, matrix }) =>
        (city, place) =>
          matrix
            ? NaN
            : Math.abs(x[city] - x[tour[place - 1]]) + Math.abs(y[city] - y[tour[place - 1]]),
    ),
    nearestToAny("nearest-to-any", () =>
      t("This is what taking the city nearest to any visited one gives. Only the last one counts."),
    ),
  ];
}

/** Whether, for cities taken in this order, each stands where it lengthens the tour least. */
function isCheapestInsertion(instance: TspInstance, tour: Answer): boolean {
  const { distance, tiedUpTo } = rulerOf(instance);
  const nearest = tour.map((city) => distance(tour[0], city));
  const places = [0];
  const detour = (at: number, city: number): number => {
    const [a, b] = [tour[places[at]], tour[places[(at + 1) % places.length]]];
    return distance(a, city) + distance(city, b) - distance(a, b);
  };
  nearest[0] = Infinity;
  while (places.length < tour.length) {
    const place = nearest.indexOf(nearest.reduce((a, b) => Math.min(a, b)));
    const gap = places.findLastIndex((other) => other < place);
    const own = detour(gap, tour[place]);
    if (places.some((_, at) => own > tiedUpTo(detour(at, tour[place])))) return false;
    places.splice(gap + 1, 0, place);
    nearest[place] = Infinity;
    nearest.forEach((length, other) => {
      if (length < Infinity) nearest[other] = Math.min(length, distance(tour[place], tour[other]));
    });
  }
  return true;
}

export function nearestAdditionMistakes(): Known[] {
  return [
    inputOrder(),
    nearestToAny("appended", () =>
      t(
        "This is what putting each new city at the end of the tour gives. It belongs next to its partner.",
      ),
    ),
    nearestNeighborTour(),
    {
      id: "nearest-insertion",
      message: () =>
        t(
          "This is what putting each new city where it lengthens the tour least gives. That is nearest insertion, another algorithm.",
        ),
      gives: isCheapestInsertion,
    },
  ];
}
