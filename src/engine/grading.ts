import { describeProgress, gradeClass, type GradingOptions } from "../grading/grade";
import { openCatalog } from "../packs/catalog";
import { sandboxProblem } from "../run/sandbox";
import type { Job, Progress } from "./job";
import { refuseUntrusted, trusted } from "./workspace";

export type GradingOrder = Pick<
  GradingOptions,
  "submissions" | "out" | "pack" | "exercises" | "worksheet" | "sandbox"
>;

/** What the instructor must know before grading starts. `pack` is a pack's id or folder. */
export async function gradingChoices({ pack }: { pack: string }): Promise<{
  exercises: { id: string; title: string }[];
  sandboxProblem: string | null;
}> {
  refuseUntrusted();
  const [chosen] = openCatalog({ pack }).packs;
  const exercises = chosen.exercises.map(({ id, title }) => ({ id, title }));
  return { exercises, sandboxProblem: await sandboxProblem() };
}

export async function grade(
  order: GradingOrder,
  { signal, emit }: Job<Progress>,
): Promise<{ overview: string; students: number }> {
  refuseUntrusted();
  const { files, results } = await gradeClass({
    ...order,
    trusted,
    signal,
    onProgress: (progress) => {
      emit({ message: describeProgress(progress), done: progress.done, total: progress.total });
    },
  });
  return { overview: files[0], students: results.students.length };
}
