import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { checkMagnitude, checkSize, largestNumber } from "../../problems/counts";
import { tooWide } from "../../problems/packing/input";
import type { PackingInstance } from "../../problems/packing/instance";
import { NumberList } from "../../problems/rows";
import type { Reading } from "./reading";

const mostDecimals = 9;

/** In the cutting problems that share these formats, a demand is only the least number of copies. */
export function checkDemand(demand: number, line?: number): number {
  if (demand !== 0) return demand;
  const reason = t("An item with demand 0 may be left out, which is another problem.");
  throw new UserError(reason, { line });
}

/** The rectangles of a file, whatever its format, on their way to an instance. */
export class ItemList {
  private readonly widths = new NumberList();
  private readonly heights = new NumberList();
  /** The least power of ten that makes every size so far whole. */
  private scale = 1;

  constructor(
    readonly width: number,
    line?: number,
  ) {
    this.admit(width, line);
  }

  add(width: number, height: number, copies: number, line?: number): void {
    this.admit(width, line);
    this.admit(height, line);
    if (width > this.width) throw new UserError(tooWide(width, this.width), { line });
    if (!Number.isInteger(copies) || copies < 0) {
      const reason = t("A number of copies must be whole, but this is {copies}.", { copies });
      throw new UserError(reason, { line });
    }
    if (copies > 0) checkSize(this.widths.length + copies, line);
    for (let copy = 0; copy < copies; copy++) {
      this.widths.push(width);
      this.heights.push(height);
    }
  }

  finish(): Reading {
    const { scale } = this;
    const size = checkSize(this.widths.length);
    const whole = (length: number): number => Math.round(length * scale);
    const [widths, heights] = [this.widths, this.heights].map((list) =>
      scale === 1 ? list.copy() : list.view().map(whole),
    );
    const width = whole(this.width);
    const extent = Math.max(
      width,
      heights.reduce((sum, height) => sum + height),
    );
    if (extent > largestNumber) {
      throw new UserError(t("As whole numbers, the sizes add up to more than the limit of 10¹⁵."));
    }
    const instance: PackingInstance = { problem: "packing", size, width, widths, heights };
    const note = t("All sizes were multiplied by {scale} to make them whole.", {
      scale: formatNumber(scale),
    });
    const notes = scale === 1 ? [] : [note];
    if (extent >= 2 ** 31) notes.push(t("Positions may grow too large for an int of C or Java."));
    return { instance, scale, notes };
  }

  private admit(length: number, line?: number): void {
    if (!(length > 0)) {
      throw new UserError(t("A size must be above 0, but this is {length}.", { length }), { line });
    }
    checkMagnitude(length, { line });
    // Dividing back gives the same number exactly when the scaled one has all of its digits.
    while (!Number.isInteger(length) && Math.round(length * this.scale) / this.scale !== length) {
      this.scale *= 10;
      if (this.scale <= 10 ** mostDecimals) continue;
      const holes = { length, most: mostDecimals };
      throw new UserError(t("{length} has more than {most} decimals. Round it.", holes), { line });
    }
  }
}
