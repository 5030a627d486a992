import { t } from "@vscode/l10n";
import { limits } from "../../model/limits";
import type { Answer, Check } from "../../model/problem";
import type { Violation } from "../../model/report";
import { UserError } from "../../model/user-error";
import { formatNumber } from "../../model/wording";
import { countUnset, requireWholeNumbers, unsetCause } from "../answer";
import type { ColoringInstance } from "./instance";

export function readColors({ size }: ColoringInstance, numbers: Float64Array): Answer {
  requireWholeNumbers(numbers);
  if (numbers.length > size) throw new UserError(miscount(size, numbers.length));
  return numbers;
}

function miscount(size: number, listed: number): string {
  return t("The answer has {listed} numbers, but it needs {needed}: a colour for each vertex.", {
    listed: formatNumber(listed),
    needed: formatNumber(size),
  });
}

export function checkColoring({ size, edges }: ColoringInstance, colors: Answer): Check {
  const violations: Violation[] = [];
  for (let vertex = 0; vertex < size && violations.length < limits.violations; vertex++) {
    if (vertex < colors.length && colors[vertex] >= 0) continue;
    const message = t("Vertex {vertex} has no colour.", { vertex });
    violations.push({ kind: "uncolored", items: [vertex], message });
  }
  const objective = violations.length === 0 ? new Set(colors).size : null;
  for (let end = 0; end < edges.length && violations.length < limits.violations; end += 2) {
    const u = Math.min(edges[end], edges[end + 1]);
    const v = Math.max(edges[end], edges[end + 1]);
    if (v >= colors.length || colors[u] !== colors[v] || colors[u] < 0) continue;
    const message = t("Vertices {u} and {v} are neighbours, and both have colour {color}.", {
      u,
      v,
      color: colors[u],
    });
    violations.push({ kind: "conflict", items: [u, v], message });
  }
  if (objective !== null) return { objective, violations };
  const short = colors.length < size;
  const cause = short ? miscount(size, colors.length) : unsetCause(countUnset(colors), size);
  return { objective, violations, cause };
}
