import * as z from "zod/mini";
import { formatField } from "../../files/stored";

/** At the root of an autograder's zip. */
export const settingsFile = "autograder.json";

export const settingsSchema = z.strictObject({
  format: formatField,
  language: z.string(),
  exercises: z.array(z.string()),
  partialCredit: z.boolean(),
});

export type AutograderSettings = z.infer<typeof settingsSchema>;
