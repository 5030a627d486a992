import * as z from "zod/mini";
import { about, localizedText, optional, parameterValues } from "../files/described";
import { formatField } from "../files/stored";

const word = "[a-z0-9][a-z0-9-]*";
const packId = z.string().check(z.regex(new RegExp(`^${word}$`)));
const exerciseId = z.string().check(z.regex(new RegExp(`^${word}/${word}$`)));
/** A path that cannot leave the pack. */
const innerPath = z.string().check(z.regex(/^(?!.*\.\.)[^/\\:][^\\:]*$/));
const positive = z.number().check(z.positive());

const caseManifest = z.union([
  innerPath,
  z.strictObject({
    name: about("An instance's name, or FOLDER/* for every file of a folder.", innerPath),
    label: optional("The case's name, where an instance is used twice.", z.string()),
    best: optional("The best known objective.", z.number()),
    parameters: optional("Parameters for this case alone.", parameterValues),
    targets: optional(
      "The objective that reaches each tier.",
      z.strictObject({ pass: z.number(), good: z.number(), excellent: z.number() }),
    ),
  }),
]);
const cases = z.array(caseManifest);

const exerciseFields = {
  extends: optional("The built-in exercise that this one adjusts.", exerciseId),
  order: optional("Its place among the pack's exercises.", z.number()),
  title: optional("Its name in lists.", localizedText),
  summary: optional("One sentence on what it asks.", localizedText),
  problem: optional("tsp, packing, coloring, or a problem of the pack's modules.", packId),
  algorithm: optional(
    "The algorithm that answers must follow; null accepts any feasible answer.",
    z.nullable(exerciseId),
  ),
  sample: optional("The instance that becomes sample.txt.", innerPath),
  instances: optional("The public cases, from instances/.", cases.check(z.minLength(1))),
  moreInstances: optional("Public cases beside those of the exercise it extends.", cases),
  hidden: optional("Cases from hidden/, run only when grading.", cases),
  parameters: optional("Parameters that every case gets.", parameterValues),
  budget: optional("Parameters that keep a student's search short.", parameterValues),
  seconds: optional("A case's time limit.", positive),
  timeFactors: optional("The limit's multiplier, by language.", z.record(z.string(), positive)),
  challengeFrom: optional("The size from which a time-out fails nothing.", z.nullable(positive)),
  growth: optional("The exponent of the running time that the speed hints reach.", positive),
  points: optional("What the exercise is worth.", z.number().check(z.nonnegative())),
  starter: optional("The starter among the templates.", packId),
  boilerplate: optional("Further boilerplate parts.", z.array(packId)),
};

const header = { $schema: z.optional(z.string()), format: formatField };

export const exerciseManifest = z.strictObject({ ...header, ...exerciseFields });

export const packManifest = z.strictObject({
  ...header,
  id: about("The pack's lasting name: an update keeps it.", packId),
  version: optional("Shown to students when they add or update the pack.", z.string()),
  title: about("The course's name.", localizedText),
  tracks: optional(
    "Titles and order of the groups of exercises.",
    z.array(z.strictObject({ id: packId, title: localizedText })),
  ),
  exercises: optional(
    "The exercises in order, the pack's own or built-in. Without it: every exercise folder.",
    z.array(z.union([exerciseId, z.strictObject({ id: exerciseId, ...exerciseFields })])),
  ),
  pass: optional('What passes the course: "nf and (nfdh or blf)", "2 of (a, b, c)".', z.string()),
  modules: optional("JavaScript modules that define problems.", z.array(innerPath)),
});

export type ExerciseFields = Omit<z.infer<typeof exerciseManifest>, keyof typeof header>;
export type CaseManifest = z.infer<typeof caseManifest>;
