import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { RunListing } from "../../src/model/protocol";
import { failsExercise } from "../../src/model/report";
import { headline } from "../../src/model/wording";
import { ActionButton } from "../controls/actions";
import { Icon } from "../controls/icon";
import { SaveTable } from "../controls/save-menu";
import { Header, Notice, Placeholder, toneIcons, toneOf } from "../controls/text";
import { CaseDetail, type DetailProps } from "./case-detail";
import { Log, SourceMessages } from "./findings";
import { Results, resultRows } from "./results";
import { useSelection } from "./selection";

function Headline({ run }: { run: RunListing }): VNode {
  const reports = run.cases.flatMap(({ report }) => report ?? []);
  const counts = { done: reports.length, total: run.cases.length };
  const line = (icon: Parameters<typeof Icon>[0]["name"], tone: string, text: string): VNode => (
    <>
      <span class={tone}>
        <Icon name={icon} />
      </span>
      {text}
    </>
  );
  if (run.build?.ok === false) return line("error", "failed", t("The solver could not be built"));
  if (run.state === "failed") return line("error", "failed", t("Could not run"));
  if (run.isCounterexample) return line("error", "failed", t("Counterexample"));
  if (run.state === "stopped")
    return line("skipped", "muted", t("Stopped after {done} of {total}", counts));
  if (run.state === "running" && (counts.done < counts.total || counts.total === 0)) {
    return line(
      "running",
      "muted",
      run.build ? t("Running: {done} of {total}", counts) : t("Building…"),
    );
  }
  const tone = reports.some(failsExercise) ? "failed" : "passed";
  // The memory checks come last, and may still fail a case.
  return line(run.state === "running" ? "running" : toneIcons[tone], tone, headline(reports));
}

function RunHeader({ run }: { run: RunListing }): VNode {
  const running = run.state === "running";
  const passed =
    run.state === "finished" && run.cases.every(({ report }) => report && !failsExercise(report));
  return (
    <Header title={run.title} headline={<Headline run={run} />}>
      <ActionButton action="results" look="compact" />
      {passed && <ActionButton action="growth" look="compact" />}
      {!passed && run.subject?.hasTrace && <ActionButton action="trace" look="compact" />}
      <ActionButton action="hint" look="compact" />
      {run.cases.some(({ report }) => report) && (
        <SaveTable title={run.title} rows={() => resultRows(run)} />
      )}
      <ActionButton action={running ? "stop" : "run"} look="primary" />
    </Header>
  );
}

export function RunScreen({ run, select }: { run: RunListing; select: { index?: number } }): VNode {
  const selection = useSelection(run, select);
  const listed = selection.index >= 0 ? run.cases[selection.index] : null;
  const ready = listed !== null && (listed.report !== null || listed.updates > 0);
  // Until a new run has something to show, the last one stays in sight, dimmed, so nothing jumps.
  const last = useRef<DetailProps | null>(null);
  const holding = !listed && run.state === "running" && last.current?.run.title === run.title;
  if (!holding) last.current = ready && run.build?.ok !== false ? { run, selection } : null;
  const detail = last.current;
  const unjudged = detail?.run.cases.map((old) => ({ ...old, report: null, updates: 0 })) ?? [];
  const listing =
    run.subject || !detail ? run : { ...run, subject: detail.run.subject, cases: unjudged };

  const broken = run.build?.ok === false ? run.build : null;
  const failedEarly = run.state === "failed" && !run.cases.some(({ report }) => report);
  return (
    <div class="screen" data-testid="run" data-state={run.state}>
      <RunHeader run={run} />
      <div class="progress" aria-hidden="true">
        {listing.cases.map(({ report }) => (
          <span class={toneOf(report)} />
        ))}
      </div>
      <main class="body">
        {run.message !== null && (
          <div class="banner">
            <Notice
              icon={run.state === "failed" ? "error" : "info"}
              id={run.state === "failed" ? "error" : "remark"}
            >
              {run.message}
            </Notice>
          </div>
        )}
        {broken && (
          <div class="detail">
            <SourceMessages messages={broken.sourceMessages} />
            <Log label={t("What the compiler said")} text={broken.log} />
          </div>
        )}
        {!broken && !failedEarly && (
          <div class="split">
            {listing.cases.length > 1 && (
              <Results run={listing} selected={selection.index} onSelect={selection.chooseCase} />
            )}
            <section class={`detail ${holding ? "stale" : ""}`} inert={holding}>
              {detail ? (
                <CaseDetail {...detail} />
              ) : (
                <Placeholder>
                  {run.state === "running"
                    ? t("The picture appears as soon as the case has run.")
                    : t("This case has not run.")}
                </Placeholder>
              )}
            </section>
          </div>
        )}
      </main>
    </div>
  );
}
