import { t } from "@vscode/l10n";
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from "jsonc-parser";
import * as z from "zod/mini";
import { UserError } from "../model/user-error";

export interface LenientJson {
  readonly value: unknown;
  /** The line of a field, or of the nearest object around it that exists. */
  readonly lineOf: (path: readonly PropertyKey[]) => number;
}

/** Outside strings: full-width characters become plain, and a title or a `#` comment vanishes. */
function tidy(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/^[^{["/]*\n(?=\s*\{)/, (title) => title.replace(/[^\n]/g, ""))
    .replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|(#.*)|([^ -~\n\t]+)/g, (all, hash, wide) =>
      hash ? "" : wide ? all.normalize("NFKC") : all,
    );
}

/** The schema's field names, by their lower-case spelling. */
function fieldNames(schema: z.ZodMiniType): Map<string, string> {
  const names = new Map<string, string>();
  z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override: ({ jsonSchema }) => {
      for (const name of Object.keys(jsonSchema.properties ?? {})) {
        names.set(name.toLowerCase(), name);
      }
    },
  });
  return names;
}

/** JSON as people type it: with comments, trailing commas and field names in any letter case. */
export function parseLeniently(original: string, schema: z.ZodMiniType): LenientJson {
  const text = tidy(original);
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const error = errors.at(0);
  if (error || !root) {
    const cause = error ? printParseErrorCode(error.error) : "";
    const words = cause.replace(/\B[A-Z]/g, " $&").toLowerCase();
    throw new UserError(t("This is not valid JSON ({cause}).", { cause: words }), {
      line: lineAt(error?.offset ?? 0),
    });
  }

  const names = fieldNames(schema);
  const valueOf = (node: Node): unknown => {
    const children = node.children ?? [];
    if (node.type === "array") return children.map(valueOf);
    if (node.type !== "object") return node.value;
    const fields = new Map<string, unknown>();
    for (const [key, value] of children.map((property) => property.children ?? [])) {
      const typed = String(key.value);
      const name = names.get(typed.toLowerCase()) ?? typed;
      if (fields.has(name)) {
        throw new UserError(t('"{name}" is given twice.', { name }), { line: lineAt(key.offset) });
      }
      fields.set(name, valueOf(value));
    }
    return Object.fromEntries(fields);
  };
  const lineOf = (path: readonly PropertyKey[]): number => {
    const steps = path.map((step) => (typeof step === "number" ? step : String(step)));
    const node = findNodeAtLocation(root, steps);
    return node ? lineAt(node.offset) : lineOf(path.slice(0, -1));
  };
  return { value: valueOf(root), lineOf };
}
