import { t } from "@vscode/l10n";
import type { Algorithm, Parameters, Settings } from "../model/algorithm";
import type { Instance, Problem } from "../model/problem";
import type { Targets } from "../model/report";
import { UserError } from "../model/user-error";
import type { Case, Exercise } from "../packs/exercise";

/** All that decides a case's verdict, apart from the solver. */
export interface Setup extends Settings {
  readonly problem: Problem;
  readonly algorithm: Algorithm | null;
  readonly name: string;
  readonly instance: Instance;
  readonly best: number | null;
  readonly targets: Targets | null;
  readonly challenge: boolean;
  readonly notes: readonly string[];
}

const defaultSeed = 1;

/** Refuses a value that the algorithm cannot take. Other names are the student's own. */
function checkParameters(algorithm: Algorithm | null, parameters: Parameters): void {
  for (const { name, choices, minimum = -Infinity, maximum = Infinity } of algorithm?.parameters ??
    []) {
    if (!Object.hasOwn(parameters, name)) continue;
    const value = parameters[name];
    if (choices) {
      if (choices.includes(String(value))) continue;
      const words = { name, value, choices: choices.join(", ") };
      throw new UserError(t('The parameter {name} is "{value}", not one of {choices}.', words));
    }
    if (typeof value !== "number") {
      throw new UserError(t('The parameter {name} is "{value}", not a number.', { name, value }));
    }
    if (value < minimum) {
      throw new UserError(t("The parameter {name} must be at least {minimum}.", { name, minimum }));
    }
    if (value > maximum) {
      throw new UserError(t("The parameter {name} must be at most {maximum}.", { name, maximum }));
    }
  }
}

export function setUp(exercise: Exercise, subject: Case, chosen: Partial<Settings> = {}): Setup {
  const { problem, algorithm, challengeFrom } = exercise;
  const { name, instance, best } = subject;
  const complete = (given: Parameters): Parameters => {
    checkParameters(algorithm, given);
    return algorithm?.completeParameters?.(instance, given) ?? given;
  };
  const standard = { ...exercise.budget, ...exercise.parameters, ...subject.parameters };
  const given = { ...standard, ...chosen.parameters };
  const usual = complete(standard);
  // A target says what the exercise's own parameters reach, and nothing about others.
  const changed = algorithm?.parameters?.some(
    (known) => known.name in given && given[known.name] !== usual[known.name],
  );
  const targets =
    (changed ? null : subject.targets) ?? algorithm?.targets?.(instance, best, given) ?? null;
  const untargeted = targets === null && (subject.targets !== null || !!algorithm?.targets);
  return {
    problem,
    algorithm,
    name,
    instance,
    best,
    targets,
    challenge: challengeFrom !== null && instance.size >= challengeFrom,
    notes: untargeted
      ? [...subject.notes, t("There is no target for this instance with these parameters.")]
      : subject.notes,
    seed: chosen.seed ?? defaultSeed,
    parameters: chosen.parameters ? { ...chosen.parameters, ...complete(given) } : usual,
  };
}

/** For the reference alone: beyond the exercise's cases it does the work that the instance needs. */
export function setUpReference(
  exercise: Exercise,
  subject: Case,
  chosen: Partial<Settings>,
): Setup {
  return setUp(subject.origin === "own" ? { ...exercise, budget: {} } : exercise, subject, chosen);
}

/** For an answer that is held to the constraints alone. */
export function setUpPlainly(problem: Problem, subject: Case): Setup {
  const { name, instance, best, notes } = subject;
  const plain = { algorithm: null, targets: null, challenge: false, parameters: {} };
  return { ...plain, problem, name, instance, best, notes, seed: defaultSeed };
}

export function timeLimit(exercise: Exercise, language: string): number {
  return exercise.seconds * (exercise.timeFactors[language] ?? 1);
}
