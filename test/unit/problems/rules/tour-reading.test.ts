import assert from "node:assert/strict";
import { distanceFunction } from "../../../../src/problems/tsp/instance";
import { attempt, subject } from "./versions/all";
import { habits, range } from "./versions/ties";

/** Nearest neighbour from city 0, except that step `slip` takes the third nearest city. */
function slipping(instance, slip) {
  const distance = distanceFunction(instance);
  const tour = [0];
  const left = range(instance.size, 1);
  while (left.length > 0) {
    left.sort((a, b) => distance(tour.at(-1), a) - distance(tour.at(-1), b));
    tour.push(...left.splice(tour.length + 1 === slip ? 2 : 0, 1));
  }
  return tour;
}

function cities(id) {
  const { algorithm, cases, program } = subject(id);
  const { instance } = cases().find(({ name }) => name === "cities-51");
  const departure = (tour) => algorithm.diagnose(instance, attempt(tour)).departure;
  return { instance, program, departure };
}

describe("The step of a tour's departure", () => {
  it("is the one at which nearest neighbour slipped, though another start gets further", () => {
    const { instance, departure } = cities("tsp/nearest-neighbor");
    for (const slip of range(instance.size - 2, 2)) {
      const tour = slipping(instance, slip);
      const found = departure(tour);
      // Now and then the slip gives the right tour of another start.
      if (!found) continue;
      const move = `from city ${tour[slip - 2]} you went to ${tour[slip - 1]},`;
      assert.ok(found.message.startsWith(`Step ${slip}: ${move}`), `${slip}: ${found.message}`);
    }
  });

  it("is found in a tour that was stored backwards, and the message says so", () => {
    const { instance, departure } = cities("tsp/nearest-neighbor");
    const { step, message } = departure(slipping(instance, 40).toReversed());
    assert.equal(step, 40);
    assert.match(message, /read backwards from city 0\.$/);
  });

  it("is counted from the first city of a nearest addition tour", () => {
    const { instance, program, departure } = cities("tsp/nearest-addition");
    for (const bug of ["appends", "two after", "only the newest", "stale partners"]) {
      const { message } = departure(program(instance, { bug, choose: habits.first() }));
      assert.doesNotMatch(message, /when read from/, bug);
    }
  });

  it("is counted from another city where that explains far more of the tour", () => {
    const { instance, program, departure } = cities("tsp/nearest-addition");
    const choose = (options) => (options.length === instance.size ? 30 : options[0]);
    const tour = program(instance, { bug: "last city appended", choose });
    const zero = tour.indexOf(0);
    assert.equal(departure([...tour.slice(zero), ...tour.slice(0, zero)]).step, instance.size);
  });
});
