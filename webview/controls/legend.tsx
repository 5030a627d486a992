import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import type { Role, Scene } from "../../src/model/scene";

/** Names the marks of a step. At a `departure`, the move made is the student's wrong one. */
export function Legend({ scene, departure }: { scene: Scene; departure: boolean }): VNode {
  const names: [Role, string][] = [
    ["made", departure ? t("Your move") : t("This step")],
    ["allowed", departure ? t("The algorithm's move") : t("Allowed")],
    ["considered", t("What the algorithm looks at")],
    ["violation", t("Violation")],
  ];
  const shown = names.filter(([name]) =>
    scene.layers.some(({ role, coordinates }) => role === name && coordinates.length > 0),
  );
  return (
    <ul class="legend" data-testid="legend" aria-label={t("Legend")}>
      {shown.map(([role, name]) => (
        <li>
          <span class={`swatch ${role}`} />
          {name}
        </li>
      ))}
    </ul>
  );
}
