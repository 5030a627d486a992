import { t } from "@vscode/l10n";
import { tourSearch } from "../method";
import { Metropolis } from "../parts/acceptance";
import { Distances } from "../parts/distances";
import { coolAdaptively } from "../parts/schedules";
import { randomTour } from "../parts/tour";
import { UniformTwoOpt } from "../parts/two-opt-moves";
import { Walk, type Neighborhood } from "../parts/walk";
import { rateFault } from "../reports/chances";
import { readTrials } from "../reports/trials";

const firstAcceptance = 0.95;
const stopSlope = 1e-6;
/** The mean cost is smoothed over this many chains. */
const smoothing = 5;

/** The temperature at which 95% of a sample of moves would be accepted. */
function firstTemperature(moves: Neighborhood): number {
  const sample = Array.from({ length: 2000 }, () => moves.propose()).filter(Number.isFinite);
  const accepted = (temperature: number): number =>
    sample.reduce((sum, delta) => sum + (delta > 0 ? Math.exp(-delta / temperature) : 1), 0);
  let temperature = Math.max(...sample.map(Math.abs)) / 100;
  while (accepted(temperature) < firstAcceptance * sample.length) temperature *= 1.1;
  return temperature;
}

export const adaptiveAnnealing = tourSearch({
  id: "tsp/adaptive-annealing",
  parameters: [{ name: "delta", minimum: 0.001, maximum: 1e6 }],
  plan: (_, given) => ({ delta: given.number("delta", 1) }),
  search(instance, { delta }, random) {
    const { size } = instance;
    const moves = new UniformTwoOpt(randomTour(new Distances(instance), random), random);
    const rule = new Metropolis(firstTemperature(moves), random);
    const walk = new Walk(moves, rule);
    const chains: { control: number; mean: number }[] = [];
    // Noise alone can flatten the curve once, so the criterion has to hold twice running.
    for (let flat = 0; flat < 2 && rule.control > 0;) {
      walk.run((size * (size - 1)) / 2);
      const { mean, deviation } = walk.statistics();
      const { control } = rule;
      chains.push({ control, mean });
      const earlier = chains.at(-1 - smoothing);
      // A moving average changes by what enters it less what leaves, which gives its slope.
      const slope = earlier ? (earlier.mean - mean) / (earlier.control - control) : Infinity;
      flat = Math.abs((control / chains[0].mean) * slope) < stopSlope ? flat + 1 : 0;
      rule.control = coolAdaptively(control, deviation, delta);
    }
    return walk.best();
  },
  departure: ({ reported }) => rateFault(readTrials(reported)),
  controlName: () => t("Temperature"),
});
