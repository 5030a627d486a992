import type { ComponentChildren, VNode } from "preact";
import { failsExercise, type CaseReport } from "../../src/model/report";
import { verdictName } from "../../src/model/wording";
import { Icon, type IconName } from "./icon";

export type Tone = "passed" | "failed" | "muted";

export function toneOf(report: CaseReport | null): Tone {
  if (report?.verdict === "passed") return "passed";
  return report && failsExercise(report) ? "failed" : "muted";
}

export const toneIcons = { passed: "passed", failed: "error", muted: "skipped" } as const;

export function VerdictLabel({ report }: { report: CaseReport }): VNode {
  const tone = toneOf(report);
  return (
    <span class={`verdict ${tone}`}>
      <Icon name={toneIcons[tone]} />
      {verdictName(report.verdict)}
    </span>
  );
}

interface NoticeProps {
  readonly icon: IconName;
  readonly id?: string;
  readonly children: ComponentChildren;
}

export function Notice({ icon, id, children }: NoticeProps): VNode {
  return (
    <p class={`notice notice-${icon}`} data-testid={id}>
      <Icon name={icon} />
      <span>{children}</span>
    </p>
  );
}

/** Fills the place of a picture that there is not. */
export function Placeholder({ children }: { children?: ComponentChildren }): VNode {
  return (
    <div class="placeholder" data-testid="placeholder">
      {children}
    </div>
  );
}

interface HeaderProps {
  readonly title: string;
  readonly headline: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Header({ title, headline, children }: HeaderProps): VNode {
  return (
    <header class="header">
      <div class="heading">
        <p class="title" title={title}>
          {title}
        </p>
        <h1 data-testid="headline" aria-live="polite">
          {headline}
        </h1>
      </div>
      <div class="actions">{children}</div>
    </header>
  );
}
