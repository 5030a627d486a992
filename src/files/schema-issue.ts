import { t } from "@vscode/l10n";
import type * as z from "zod/mini";

type Issue = z.core.$ZodIssue;

/** Of a union's alternatives, the complaint of the one that the value came closest to. */
function closest(issue: Issue): Issue {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return issue;
  const depth = (inner: Issue): number =>
    inner.path.length * 2 + (inner.code === "invalid_type" ? 0 : 1);
  const [inner] = issue.errors.map(([first]) => closest(first)).sort((a, b) => depth(b) - depth(a));
  return { ...inner, path: [...issue.path, ...inner.path] };
}

function reasonOf(issue: Issue): string {
  const field = issue.path.map(String).join(".");
  if (issue.input === undefined) return t('"{field}" is missing.', { field });
  switch (issue.code) {
    case "invalid_type":
      return field === ""
        ? t("The file must hold one JSON object.")
        : t('"{field}" must be of type {type}.', { field, type: issue.expected });
    case "invalid_value":
      return t('"{field}" must be one of: {values}.', { field, values: issue.values.join(", ") });
    case "too_small":
      return t('"{field}" is too small or empty.', { field });
    case "too_big":
      return t('"{field}" may be at most {limit}.', { field, limit: String(issue.maximum) });
    case "invalid_format":
      return t('"{field}" must match {pattern}.', {
        field,
        pattern: issue.pattern ?? issue.format,
      });
    default:
      return t('"{field}" is not valid.', { field });
  }
}

export function describeIssue(found: Issue): { path: readonly PropertyKey[]; reason: string } {
  const issue = closest(found);
  if (issue.code !== "unrecognized_keys") return { path: issue.path, reason: reasonOf(issue) };
  const [field] = issue.keys;
  return { path: [...issue.path, field], reason: t('There is no field "{field}".', { field }) };
}
