import { t } from "@vscode/l10n";
import { broad } from "../../rule/mistakes";
import { every } from "../../rule/moves";
import type { Mistake, Move } from "../../rule/rule";
import type { TspInstance } from "../instance";
import {
  beside,
  circuitOf,
  edgesOf,
  gainOf,
  allImprovements,
  lengthOf,
  swapWay,
  type Circuit,
} from "./exchange";
import { inputOrder, nearestNeighborTour } from "./mistakes";

type Trait = (circuit: Circuit, move: Move) => boolean;

const removesClosingEdge: Trait = ({ tour }, move) => move.includes(tour[tour.length - 1], 1);

const isLostInWholeNumbers: Trait = (circuit, move) => {
  const { removed, added } = edgesOf(circuit, move);
  const cut = {
    ...circuit,
    distance: (i: number, j: number) => Math.floor(circuit.distance(i, j)),
  };
  return gainOf(circuit, move) < 1 || lengthOf(cut, removed) <= lengthOf(cut, added);
};

/** An exchange of three edges that puts one of them back is one of two. */
const changesTwoEdges: Trait = (circuit, move) => {
  const { added } = edgesOf(circuit, move);
  const isInTour = (a: number, b: number): boolean =>
    beside(circuit, a) === b || beside(circuit, b) === a;
  return (
    move.length === 3 || added.some((city, at) => at % 2 === 1 && isInTour(city, added[at - 1]))
  );
};

/** A local search's mistakes are known by what all the moves that it leaves have in common. */
export function localSearchMistakes(mostEdges: number): Mistake<TspInstance>[] {
  const leaves = (
    id: string,
    message: () => string,
    trait: Trait,
    edges = mostEdges,
  ): Mistake<TspInstance> => ({
    id,
    message,
    gives(instance, tour) {
      const circuit = circuitOf(instance, edges, tour);
      return every(allImprovements(circuit), (move) => trait(circuit, move));
    },
  });
  const closingEdge = leaves(
    "closing-edge",
    () =>
      t("Every move that is left removes the closing edge, from the last city back to the first."),
    removesClosingEdge,
  );
  const smallGains = leaves(
    "small-gains",
    () =>
      t(
        "Every move that is left gains little. Is your margin too large, or are lengths cut down to whole numbers, as an int variable does?",
      ),
    isLostInWholeNumbers,
  );
  if (mostEdges === 2) return [inputOrder(), nearestNeighborTour(), closingEdge, broad(smallGains)];
  const kindsOfMove = [
    leaves(
      "two-edges-forgotten",
      () => t("Every move that is left exchanges only two edges. 3-opt includes those."),
      changesTwoEdges,
    ),
    leaves(
      "swap-forgotten",
      () => t("Every move that is left swaps two stretches of the tour and reverses neither."),
      (_, [way]) => way === swapWay,
    ),
    leaves(
      "two-opt-only",
      () =>
        t("No exchange of two edges shortens this tour, so 2-opt would stop here. 3-opt goes on."),
      () => false,
      2,
    ),
  ];
  return [inputOrder(), closingEdge, ...kindsOfMove.map(broad), broad(smallGains)];
}
