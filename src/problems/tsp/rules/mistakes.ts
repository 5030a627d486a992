import { t } from "@vscode/l10n";
import type { Answer } from "../../../model/problem";
import { broad } from "../../rule/mistakes";
import { every, first } from "../../rule/moves";
import type { Mistake, Move } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { circuitOf, edgesOf, gainOf, improvements, swapWay, type Circuit } from "./exchange";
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

function inputOrder(): Known {
  return {
    id: "input-order",
    message: () => t("This tour visits the cities in input order."),
    gives: (_, tour) => tour.every((city, place) => city === place),
  };
}

function nearestNeighborTour(): Known {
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

/** A mistake known by what all the moves that it leaves have in common. */
function leaves(
  id: string,
  message: () => string,
  mostEdges: number,
  holds: (circuit: Circuit, move: Move) => boolean,
): Known {
  const gives = (instance: TspInstance, tour: Answer): boolean => {
    const circuit = circuitOf(instance, mostEdges, tour);
    const overlooked = (edges: number): boolean =>
      every(improvements(circuit, edges), (move) => holds(circuit, move));
    return overlooked(2) && (mostEdges === 2 || overlooked(3));
  };
  return { id, message, gives };
}

export function localSearchMistakes(mostEdges: number): Known[] {
  const common = [
    leaves(
      "closing-edge",
      () =>
        t(
          "Every move that is left removes the closing edge, from the last city back to the first.",
        ),
      mostEdges,
      ({ tour }, move) => move.includes(tour[tour.length - 1], 1),
    ),
    broad(leaves(
      "small-gains",
      () =>
        t(
          "Every move that is left gains little. Are lengths cut down to whole numbers, as an int variable does?",
        ),
      mostEdges,
      (circuit, move) => {
        const { removed, added } = edgesOf(circuit, move);
        const whole = (pairs: number[]): number =>
          pairs.reduce(
            (sum, city, at) =>
              at % 2 ? sum + Math.floor(circuit.distance(pairs[at - 1], city)) : sum,
            0,
          );
        return gainOf(circuit, move) < 1 || whole(removed) <= whole(added);
      },
    )),
  ];
  if (mostEdges === 2) return [inputOrder(), nearestNeighborTour(), ...common];
  return [
    inputOrder(),
    broad(leaves(
      "two-edges-forgotten",
      () => t("Every move that is left exchanges only two edges. 3-opt includes those."),
      3,
      (circuit, move) => move.length === 3 || keepsAnEdge(circuit, move),
    )),
    ...common,
    broad(leaves(
      "swap-forgotten",
      () => t("Every move that is left swaps two stretches of the tour and reverses neither."),
      3,
      (_, [way]) => way === swapWay,
    )),
    {
      id: "two-opt-only",
      broad: true,
      message: () =>
        t("No exchange of two edges shortens this tour, so 2-opt would stop here. 3-opt goes on."),
      gives: (instance, tour) => !first(improvements(circuitOf(instance, 2, tour), 2)),
    },
  ];
}

function keepsAnEdge(circuit: Circuit, move: Move): boolean {
  const { added } = edgesOf(circuit, move);
  const { places } = circuit;
  return added.some(
    (city, at) =>
      at % 2 === 1 &&
      [1, places.length - 1].includes(Math.abs(places[city] - places[added[at - 1]])),
  );
}
