import type { Random } from "../../model/random";
import type { Acceptance } from "./walk";

/** Beyond this many temperatures exp(−Δ/T) is below the generator's smallest step, 2⁻³². */
const hopeless = 23;

/** Accepts uphill with probability exp(−Δ/T), or with its first-order form 1 − Δ/T. */
export class Metropolis implements Acceptance {
  constructor(
    public control: number,
    private readonly random: Random,
    private readonly firstOrder = false,
  ) {}

  accepts(delta: number): boolean {
    if (delta <= 0) return true;
    if (delta > hopeless * this.control) return false;
    const ratio = delta / this.control;
    const draw = this.random.unit();
    if (this.firstOrder) return draw < 1 - ratio;
    // exp(x) ≥ 1 + x + x²/2 refuses most moves without the cost of an exponential.
    return draw * (1 + ratio * (1 + ratio / 2)) < 1 && draw < Math.exp(-ratio);
  }
}

export class Threshold implements Acceptance {
  constructor(public control: number) {}

  accepts(delta: number): boolean {
    return delta <= this.control;
  }
}

/** Pays for uphill moves with what downhill moves brought in, of which it keeps at most `cap`. */
export class Demon implements Acceptance {
  constructor(
    public control: number,
    private readonly cap: number,
    private readonly noise: number,
    private readonly random: Random,
  ) {}

  accepts(delta: number): boolean {
    const lack = delta - this.control;
    if (this.noise === 0 ? lack > 0 : delta > 0 && !this.noiseCovers(lack)) return false;
    this.control = -lack < this.cap ? -lack : this.cap;
    return true;
  }

  private noiseCovers(lack: number): boolean {
    // With 32-bit draws Box–Muller never gives more than 6.7 deviations.
    return lack < 6.7 * this.noise && lack <= this.noise * gaussian(this.random);
  }
}

function gaussian(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.unit())) * Math.cos(2 * Math.PI * random.unit());
}
