import { t } from "@vscode/l10n";
import type { ReportedLine } from "../../model/problem";
import type { Departure } from "../../model/report";
import { formatNumber } from "../../model/wording";
import { linesOf } from "./lines";
import { firstProven } from "./trials";

/**
 * A tabu search's `move` line holds the iteration, the city barred, and whether the tour is the best
 * so far. Such a move may lift a bar (aspiration), and a tenure may count the move's own iteration.
 */
export function tenureFault(reported: readonly ReportedLine[], tenure: number): Departure | null {
  const barredAt = new Map<number, number>();
  return firstProven(
    linesOf(reported, "move", 3)
      .filter((line) => line.length === 3 && line[1] >= 0)
      .map(([iteration, city, record]) => {
        const earlier = barredAt.get(city) ?? -Infinity;
        barredAt.set(city, iteration);
        if (record !== 0 || iteration - earlier >= tenure) return null;
        const message = t(
          "Iteration {iteration}: your move starts at city {city}, which iteration {earlier} barred for {tenure} iterations.",
          { iteration: formatNumber(iteration), city, earlier: formatNumber(earlier), tenure },
        );
        return { step: iteration, message };
      }),
  );
}
