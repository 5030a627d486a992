import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import type { RunListing } from "../../src/model/protocol";
import { failsExercise, type CaseReport } from "../../src/model/report";
import { formatSeconds } from "../../src/model/wording";
import { ActionButton } from "../controls/actions";
import { Notice, VerdictLabel } from "../controls/text";
import type { Tab } from "../host/connection";
import { AnswerView } from "./answer-view";
import { Log, SourceMessages, Tiers } from "./findings";
import { Pair } from "./pair";
import { LiveView, ReplayView } from "./replay-view";
import type { Selection } from "./selection";

export interface DetailProps {
  readonly run: RunListing;
  readonly selection: Selection;
}

function tabsOf({ subject }: RunListing, { log }: CaseReport): [Tab, string][] {
  const lines = log === "" ? 0 : log.trimEnd().split("\n").length;
  const tabs: [Tab, string, boolean | undefined][] = [
    ["answer", t("Answer"), true],
    ["replay", t("Steps"), subject?.hasReplay],
    ["reference", t("Reference"), subject?.hasReference],
    ["log", lines > 0 ? t("Log ({lines})", { lines }) : t("Log"), true],
  ];
  return tabs.flatMap(([tab, name, offered]) => (offered ? [[tab, name]] : []));
}

function Findings({ run, report }: { run: RunListing; report: CaseReport }): VNode {
  const { departure, targets } = report;
  const sourceMessages = [...report.sourceMessages, ...(run.build?.sourceMessages ?? [])];
  const message = departure?.message ?? report.message;
  const isLinked = sourceMessages.some(
    (source) => message === `${source.file}:${source.line}: ${source.message}`,
  );
  return (
    <div class="findings" role="group" aria-label={t("Findings")} tabIndex={0}>
      {!isLinked && (
        <p class="message" data-testid="message">
          {message}
        </p>
      )}
      {departure?.mistake && (
        <Notice icon="hint" id="mistake">
          {departure.mistake.message}
        </Notice>
      )}
      {targets && report.objective !== null && <Tiers report={report} targets={targets} />}
      {sourceMessages.length > 0 && <SourceMessages messages={sourceMessages} />}
      {report.notes.map((note) => (
        <Notice icon="info" id="note">
          {note}
        </Notice>
      ))}
    </div>
  );
}

export function CaseDetail({ run, selection }: DetailProps): VNode {
  const { index, step, chooseStep, chooseTab } = selection;
  const { name, report, updates } = run.cases[index];
  const place = { key: run.key, index };
  const nameAt = (at: number): string => run.cases.at(at)?.name ?? name;
  if (!report)
    return (
      <LiveView place={place} name={name} updates={updates} running={run.state === "running"} />
    );

  const tabs = tabsOf(run, report);
  const hasSteps = run.subject?.hasReplay && (report.departure !== null || updates > 0);
  const tab =
    tabs.find(([offered]) => offered === selection.tab)?.[0] ?? (hasSteps ? "replay" : "answer");
  const shrinkable =
    failsExercise(report) && report.verdict !== "below-target" && !run.isCounterexample;
  return (
    <>
      <div class="case-heading">
        <h2>
          <span class="case-name">{name}</span>
          <VerdictLabel report={report} />
          {run.cases.length === 1 && <span class="muted">{formatSeconds(report.seconds)}</span>}
        </h2>
        <div class="actions">
          {shrinkable && <ActionButton action="explain" name={name} />}
          <ActionButton action="debug" name={name} look="compact" />
        </div>
      </div>
      <Findings run={run} report={report} />
      <div class="tabs" role="group" aria-label={t("Views of this case")}>
        {tabs.map(([offered, label]) => (
          <button
            type="button"
            data-testid={`tab-${offered}`}
            aria-pressed={offered === tab}
            onClick={() => chooseTab(offered)}
          >
            {label}
          </button>
        ))}
      </div>
      {tab === "answer" && <AnswerView place={place} nameAt={nameAt} />}
      {tab === "replay" && (
        <ReplayView
          place={place}
          nameAt={nameAt}
          step={step}
          told={report.departure?.message}
          onStep={chooseStep}
        />
      )}
      {tab === "reference" && (
        <Pair
          name={name}
          objectiveName={run.subject?.objectiveName ?? ""}
          sides={[
            { heading: t("Yours"), request: { ...place, view: "answer" } },
            { heading: t("Reference"), request: { ...place, view: "reference" } },
          ]}
        />
      )}
      {tab === "log" && <Log label={t("What your program printed")} text={report.log} />}
    </>
  );
}
