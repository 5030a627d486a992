import { t } from "@vscode/l10n";
import { html, type Content } from "../../pages/markup";

/** The outcome of the pack's pass rule. */
export function passBadge(passed: boolean | null): Content {
  if (passed === null) return null;
  return passed
    ? html`<span class="verdict passed">✓ ${t("Course passed")}</span>`
    : html`<span class="verdict failed">✗ ${t("Course not passed")}</span>`;
}
