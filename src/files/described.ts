import * as z from "zod/mini";

/** Gives a field the description that the editor shows from its JSON Schema. */
export function about<Schema extends z.ZodMiniType>(description: string, schema: Schema): Schema {
  z.globalRegistry.add(schema, { description });
  return schema;
}

export function optional<Schema extends z.ZodMiniType>(
  description: string,
  schema: Schema,
): z.ZodMiniOptional<Schema> {
  return about(description, z.optional(schema));
}

export const localizedText = z.union([
  z.string(),
  z.strictObject({ en: z.string(), ja: z.optional(z.string()) }),
]);

export const parameterValue = z.union([z.number(), z.string()]);
export const parameterValues = z.record(z.string(), parameterValue);
