import { t } from "@vscode/l10n";
import type { Problem } from "../model/problem";
import { UserError } from "../model/user-error";
import { coloring } from "./coloring/problem";
import { packing } from "./packing/problem";
import { tsp } from "./tsp/problem";

export const problems: readonly Problem[] = [tsp, packing, coloring];

export function problemNamed(id: string): Problem {
  const problem = problems.find((problem) => problem.id === id);
  if (problem) return problem;
  const known = problems.map((problem) => problem.id).join(", ");
  throw new UserError(t('There is no problem "{id}". The problems are {known}.', { id, known }));
}
