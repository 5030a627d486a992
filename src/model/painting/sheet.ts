import type { Layer } from "../scene";
import { shapeCount } from "./camera";
import type { Stage } from "./marks";
import { lengthOf, visiblePart } from "./segments";

const cell = 3;
/** Among more lines than this there is no gap to look for. */
const mostLines = 600;

/** Knows where something is written and where lines run, on a coarse grid. */
export class Sheet {
  private readonly columns: number;
  private readonly taken: Uint8Array;
  private readonly lined: Uint8Array;

  constructor(
    private readonly stage: Stage,
    layers: readonly Layer[],
  ) {
    this.columns = Math.ceil(stage.width / cell) + 1;
    this.taken = new Uint8Array(this.columns * (Math.ceil(stage.height / cell) + 1));
    this.lined = new Uint8Array(this.taken.length);
    for (const layer of layers) {
      if (layer.shape === "segments" && shapeCount(layer) <= mostLines) this.rule(layer);
    }
  }

  /** Whether the box around (x, y) is wholly in sight, with nothing written in it. */
  isFree(x: number, y: number, width: number, height: number): boolean {
    const { stage } = this;
    if (Math.min(x, stage.width - x) < width / 2 || Math.min(y, stage.height - y) < height / 2)
      return false;
    return !this.rows(this.taken, x, y, width, height).some((row) => row.includes(1));
  }

  take(x: number, y: number, width: number, height: number): void {
    for (const row of this.rows(this.taken, x, y, width, height)) row.fill(1);
  }

  linesUnder(x: number, y: number, width: number, height: number): number {
    const rows = this.rows(this.lined, x, y, width, height);
    return rows.reduce((sum, row) => row.reduce((inner, one) => inner + one, sum), 0);
  }

  private rule(layer: Layer): void {
    const line = new Float64Array(4);
    for (let index = 0; index < shapeCount(layer); index++) {
      if (!visiblePart(layer, index, this.stage, line)) continue;
      const steps = Math.ceil(lengthOf(line) / cell);
      for (let step = 0; step < steps; step++) {
        const column = Math.floor((line[0] + ((line[2] - line[0]) * step) / steps) / cell);
        const row = Math.floor((line[1] + ((line[3] - line[1]) * step) / steps) / cell);
        if (column >= 0 && column < this.columns) this.lined[row * this.columns + column] = 1;
      }
    }
  }

  private rows(
    grid: Uint8Array,
    x: number,
    y: number,
    width: number,
    height: number,
  ): Uint8Array[] {
    const { stage, columns } = this;
    const from = Math.round(Math.max(0, x - width / 2) / cell);
    const to = Math.round(Math.min(stage.width, x + width / 2) / cell);
    const rows: Uint8Array[] = [];
    const end = Math.round((y + height / 2) / cell);
    for (let row = Math.round(Math.max(0, y - height / 2) / cell); row < end; row++) {
      rows.push(grid.subarray(row * columns + from, row * columns + to));
    }
    return rows;
  }
}
