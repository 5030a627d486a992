import { t } from "@vscode/l10n";
import { failsExercise, type CaseReport, type Tier, type Verdict } from "./report";

/** "12,345" or "31.42". Written out because the first use of `Intl` costs a noticeable pause. */
export function formatNumber(value: number, decimals = 2): string {
  const text = Number.isInteger(value) ? String(value) : value.toFixed(decimals);
  return text.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

export function formatSeconds(seconds: number): string {
  return seconds < 0.9995 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
}

export function formatGap(gap: number, decimals = 1): string {
  return `${gap < 0 ? "" : "+"}${gap.toFixed(decimals)}%`;
}

export function headline(cases: readonly Pick<CaseReport, "verdict" | "challenge">[]): string {
  const passed = cases.filter((report) => report.verdict === "passed").length;
  const total = passed + cases.filter(failsExercise).length;
  return total === cases.length
    ? t("{passed} of {total} passed", { passed, total })
    : t("{passed} of {total} passed; challenge cases left: {left}", {
        passed,
        total,
        left: cases.length - total,
      });
}

const verdictNames: Readonly<Record<Verdict, () => string>> = {
  passed: () => t("Passed"),
  infeasible: () => t("Infeasible"),
  "not-the-algorithm": () => t("Not the algorithm"),
  "below-target": () => t("Below target"),
  "bad-output": () => t("Bad output"),
  "build-failed": () => t("Build failed"),
  crashed: () => t("Crashed"),
  "timed-out": () => t("Timed out"),
  "out-of-memory": () => t("Out of memory"),
  "output-limit": () => t("Too much output"),
};

export function verdictName(verdict: Verdict): string {
  return verdictNames[verdict]();
}

export function tierName(tier: Tier): string {
  return { pass: t("pass"), good: t("good"), excellent: t("excellent") }[tier];
}
