import { t } from "@vscode/l10n";
import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Action } from "../../src/model/protocol";
import { send } from "../host/host";
import { Button } from "./button";
import type { IconName } from "./icon";

/** What the host offers on the present screen. */
export const Offered = createContext<readonly Action[]>([]);

const faces: Readonly<Record<Action, readonly [IconName, () => string]>> = {
  run: ["play", () => t("Run")],
  stop: ["stop", () => t("Stop")],
  explain: ["explain", () => t("Find a small counterexample")],
  debug: ["debug", () => t("Debug")],
  hint: ["hint", () => t("Hint")],
  growth: ["growth", () => t("Measure speed")],
  trace: ["trace", () => t("Trace by hand")],
  results: ["back", () => t("All results")],
};

interface Props {
  readonly action: Action;
  /** The case that it is about. */
  readonly name?: string;
  readonly label?: string;
  readonly look?: "primary" | "compact";
}

/** Nothing where the host cannot do it. */
export function ActionButton({ action, name, label, look }: Props): VNode | null {
  if (!useContext(Offered).includes(action)) return null;
  const [icon, usualLabel] = faces[action];
  return (
    <Button
      id={`action-${action}`}
      icon={icon}
      label={label ?? usualLabel()}
      look={look}
      onClick={() => send({ kind: "action", action, name: name ?? null })}
    />
  );
}
