import { indices } from "../../problems/order";
import { first } from "../../problems/rule/moves";
import { tourLength } from "../../problems/tsp/instance";
import { circuitOf, exchange, improvements } from "../../problems/tsp/rules/exchange";
import { tourSearch } from "../method";
import { count } from "../parameters";

export const multiStart = tourSearch({
  id: "tsp/multi-start",
  parameters: [count("starts")],
  plan: (_, given) => ({ starts: given.whole("starts", 50) }),
  search(instance, { starts }, random) {
    let best = { tour: indices(instance.size), length: Infinity };
    for (let start = 0; start < starts; start++) {
      const circuit = circuitOf(instance, 2, random.shuffle(indices(instance.size)));
      for (let move; (move = first(improvements(circuit, 2)));) exchange(circuit, move);
      const length = tourLength(instance, circuit.tour);
      if (length < best.length) best = { tour: circuit.tour, length };
    }
    return best.tour;
  },
});
