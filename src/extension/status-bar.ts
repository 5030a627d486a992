import { t } from "@vscode/l10n";
import * as vscode from "vscode";
import type { Feature } from "./session";

export const statusBar: Feature = ({ course, runner }) => {
  const item = vscode.window.createStatusBarItem("exercise", vscode.StatusBarAlignment.Left);
  item.name = "AlgoLab";

  const show = (icon: string, text: string, command: string, tooltip: string): void => {
    Object.assign(item, { text: `$(${icon}) ${text}`, command: `algolab.${command}`, tooltip });
    item.accessibilityInformation = { label: `${text}. ${tooltip}`, role: "button" };
    item.show();
  };
  const update = (): void => {
    const { active } = course;
    const { progress } = runner;
    if (progress) {
      const text = progress.total === 0 ? t("Building") : `${progress.done}/${progress.total}`;
      show("loading~spin", `AlgoLab: ${text}`, "stop", t("Stop the run"));
    } else if (active?.last) {
      const { passed, headline } = active.last;
      const text = `${active.exercise}: ${headline}`;
      show(passed ? "pass" : "error", text, "showResults", t("Show the results"));
    } else if (active) {
      show("play", active.exercise, "run", t("Run this exercise"));
    } else {
      item.hide();
    }
  };
  return [item, course.onDidChange(update), runner.onDidProgress(update)];
};
