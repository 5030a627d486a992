import { t } from "@vscode/l10n";
import { Random } from "../../../model/random";
import type { Scene } from "../../../model/scene";
import { indices } from "../../order";
import { every, take } from "../../rule/moves";
import type { Focus, Move, Option, Question, Rule } from "../../rule/rule";
import type { TspInstance } from "../instance";
import { cityBounds, cityLayer, tourLayer } from "../scene";
import {
  allImprovements,
  beside,
  circuitOf,
  edgesOf,
  exchange,
  gainOf,
  improvements,
  lengthOf,
  movesOn,
  setTour,
  shortens,
  type Circuit,
} from "./exchange";
import { localSearchMistakes } from "./overlooked";
import { formatApart } from "./ruler";
import { edgeName, measuredEdges } from "./tour";

/** In place of a way to join: the student has chosen these edges and is not done. */
const unjoined = -1;

function bestOf(circuit: Circuit, moves: readonly Move[]): Move {
  return moves.reduce((best, move) =>
    gainOf(circuit, move) > gainOf(circuit, best) ? move : best,
  );
}

/** A large gain is easier to see. Exchanges of two edges are simpler, so they are shown first. */
function clearest(circuit: Circuit): Move {
  const search = (edges: number): Move[] =>
    take(improvements({ ...circuit, cursor: 0 }, edges), 200);
  const simple = search(2);
  return bestOf(circuit, simple.length > 0 ? simple : search(3));
}

function listed(pairs: readonly number[]): string {
  return Array.from(indices(pairs.length / 2), (at) =>
    edgeName(pairs[2 * at], pairs[2 * at + 1]),
  ).join(", ");
}

function compared(circuit: Circuit, move: Move): Record<string, string> {
  const { removed, added } = edgesOf(circuit, move);
  const [before, after] = formatApart(lengthOf(circuit, removed), lengthOf(circuit, added));
  return { removed: listed(removed), added: listed(added), before, after };
}

function scene(circuit: Circuit, focus: Focus): Scene {
  const { instance, tour } = circuit;
  const move = focus.made ?? (focus.allowed.length > 0 ? clearest(circuit) : [unjoined]);
  const { removed, added } = edgesOf(circuit, move);
  const layers = [
    tourLayer(instance, "solution", tour),
    measuredEdges(instance, "made", removed),
    measuredEdges(instance, "allowed", added),
    cityLayer(instance, "solution"),
  ];
  return { bounds: cityBounds(instance), layers, spots: [] };
}

function ask(circuit: Circuit, begun: Move): Question {
  const { instance, tour, mostEdges } = circuit;
  const chosen = begun.slice(1);
  const cities = [...tour].filter((city) => !chosen.includes(city));
  const options: Option[] = cities.map((city) => {
    const edges = [...chosen, city];
    const partial = edges.length < mostEdges;
    const move = partial ? [unjoined, ...edges] : bestOf(circuit, movesOn(circuit, edges));
    return { choice: city, label: edgeName(city, beside(circuit, city)), move, partial };
  });
  if (chosen.length === 2) {
    const [move] = movesOn(circuit, chosen);
    options.push({ choice: instance.size, label: t("only these two"), move });
  }
  const prompts = [
    t("choose an edge whose exchange can shorten the tour."),
    t("choose a second edge to exchange."),
    t("choose a third edge, or exchange only these two."),
  ];
  const pairs = cities.flatMap((city) => [city, beside(circuit, city)]);
  return {
    prompt: prompts[chosen.length],
    options,
    layers: [{ ...measuredEdges(instance, "solution", pairs), choices: Int32Array.from(cities) }],
  };
}

/** The algorithm may pass through any tours, so an answer is judged by the moves that it leaves. */
export function localSearch(id: string, mostEdges: number): Rule<TspInstance, Circuit> {
  return {
    id,
    begin: (instance, { seed }) =>
      circuitOf(instance, mostEdges, new Random(seed).shuffle(indices(instance.size))),
    allowed: allImprovements,
    allows: (circuit, move) =>
      move[0] === unjoined
        ? !every(allImprovements(circuit), (other) =>
            move.slice(1).some((city) => !other.includes(city, 1)),
          )
        : shortens(circuit, move),
    make: exchange,
    answer: ({ tour }) => tour,
    read(circuit, answer) {
      setTour(circuit, answer);
      return { moves: () => [] };
    },
    mistakes: localSearchMistakes(mostEdges),

    describe: (circuit, move) =>
      t("edges {removed} ({before} long) give way to {added} ({after}).", compared(circuit, move)),
    objection: (circuit, move) =>
      move[0] === unjoined
        ? t("no exchange that removes {removed} shortens the tour.", {
            removed: listed(edgesOf(circuit, move).removed),
          })
        : t(
            "edges {removed} are {before} long and {added} are {after}, so the tour gets no shorter.",
            compared(circuit, move),
          ),
    unfinished: (circuit) =>
      t(
        "Your tour can still be shortened: edges {removed} are {before} long, and {added} would be {after}.",
        compared(circuit, clearest(circuit)),
      ),
    scene,
    ask,
  };
}
