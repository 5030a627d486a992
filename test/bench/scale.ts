// Reading, checking and drawing a million elements, against a hundred thousand.
import { join } from "node:path";
import { writeInstanceText } from "../../src/instances/read";
import { Random } from "../../src/model/random";
import { geometricGraph } from "../../src/problems/coloring/generate";
import { scratch } from "../support/scratch";
import { exerciseNamed } from "../viewer/runs";
import { interleaved } from "./measure";
import { probe } from "./probing";

const meanDegree = 4;
const kinds = {
  cities: [
    "tsp/hilbert-curve",
    (size, tsp) => tsp.generate("clustered", size, new Random(1)).instance,
  ],
  rectangles: [
    "packing/nfdh",
    (size, packing) => packing.generate("random", size, new Random(1)).instance,
  ],
  vertices: [
    "coloring/seq",
    (size) => geometricGraph(size, Math.sqrt(meanDegree / Math.PI / size), new Random(1)),
  ],
};

function solvedFiles([id, generate], size) {
  const { problem, algorithm } = exerciseNamed(id);
  const instance = generate(size, problem);
  const folder = scratch({
    "instance.txt": writeInstanceText(problem, instance, null),
    "answer.txt": problem.writeAnswer(algorithm.solve(instance, { seed: 1, parameters: {} })),
  });
  return { file: join(folder, "instance.txt"), answer: join(folder, "answer.txt") };
}

export async function* scaling() {
  for (const [elements, kind] of Object.entries(kinds)) {
    const orders = [1_000_000, 100_000].map((size) => solvedFiles(kind, size));
    const samples = await interleaved(3, ...orders.map((order) => () => probe("draw", order)));
    const figure = (what, field, unit) => ({
      name: `1,000,000 ${elements}, ${what}`,
      work: samples.work.map((sample) => sample[field]),
      baseline: samples.baseline.map((sample) => sample[field]),
      unit,
      target: { times: 13 },
    });
    yield figure("time", "ms", "ms");
    yield figure("memory", "megabytes", "MB");
  }
}
