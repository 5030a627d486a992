import { t } from "@vscode/l10n";
import { tiers, type CaseReport } from "../model/report";
import { formatGap, formatNumber, tierName } from "../model/wording";
import type { Setup } from "./setup";

type Quality = Pick<CaseReport, "verdict" | "message" | "gap" | "tier">;

function signOf({ problem }: Setup): number {
  return problem.goal === "minimize" ? 1 : -1;
}

/** Per cent by which an objective is worse than the best known. */
export function gapOf(setup: Setup, objective: number): number | null {
  const { best } = setup;
  return best ? (signOf(setup) * 100 * (objective - best)) / Math.abs(best) : null;
}

/** How good a feasible answer is, against the best known value and the targets. */
export function qualityOf(setup: Setup, objective: number): Quality {
  const { problem, best, targets } = setup;
  const sign = signOf(setup);
  const gap = gapOf(setup, objective);
  const words = { name: problem.objectiveName(), value: formatNumber(objective) };
  const value =
    best === null || gap === null
      ? t("{name} {value}.", words)
      : Math.abs(gap) < 1e-7
        ? t("{name} {value}, which is the best known.", words)
        : t("{name} {value}; the best known is {best} ({gap}).", {
            ...words,
            best: formatNumber(best),
            gap: formatGap(gap),
          });
  if (targets === null) return { verdict: "passed", message: value, gap, tier: null };

  const next = tiers.find((tier) => sign * objective > sign * targets[tier]);
  const tier = next === "pass" ? null : tiers[(next ? tiers.indexOf(next) : tiers.length) - 1];
  const standing =
    next === undefined
      ? t("That is excellent.")
      : tier === null
        ? t("Passing takes {target} or better.", { target: formatNumber(targets.pass) })
        : t('That reaches "{tier}"; "{next}" takes {target} or better.', {
            tier: tierName(tier),
            next: tierName(next),
            target: formatNumber(targets[next]),
          });
  return { verdict: tier ? "passed" : "below-target", message: `${value} ${standing}`, gap, tier };
}
