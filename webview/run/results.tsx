import { t } from "@vscode/l10n";
import type { ComponentChildren, VNode } from "preact";
import type { ListedCase, RunListing } from "../../src/model/protocol";
import { formatGap, formatNumber, formatSeconds, tierName } from "../../src/model/wording";
import { CaseTable, type Column } from "../controls/case-table";
import { Icon } from "../controls/icon";
import { VerdictLabel } from "../controls/text";

function outcome({ report, updates }: ListedCase, running: boolean): ComponentChildren {
  if (report) {
    const remarked = report.notes.length > 0 || report.sourceMessages.length > 0;
    return (
      <>
        <VerdictLabel report={report} />
        {report.tier && report.tier !== "pass" && <span class="tag">{tierName(report.tier)}</span>}
        {report.challenge && <span class="tag">{t("challenge")}</span>}
        {remarked && report.verdict === "passed" && <span class="tag">{t("note")}</span>}
      </>
    );
  }
  const live = running && updates > 0;
  return (
    <span class="verdict muted">
      <Icon name={live ? "running" : "waiting"} />
      {live ? t("Searching") : running ? t("Waiting") : t("Not run")}
    </span>
  );
}

export function formatObjective(value: number | null | undefined): string {
  if (value === null || value === undefined) return "";
  return Math.abs(value) < 1e15 ? formatNumber(value) : value.toExponential(2);
}

interface Props {
  readonly run: RunListing;
  readonly selected: number;
  readonly onSelect: (index: number) => void;
}

export function Results({ run, selected, onSelect }: Props): VNode {
  const gap: Column<ListedCase> = {
    heading: t("Gap"),
    class: "number minor",
    cell: ({ report }) => (report && report.gap !== null ? formatGap(report.gap) : ""),
  };
  const columns: Column<ListedCase>[] = [
    { heading: t("Size"), class: "number minor", cell: ({ size }) => formatNumber(size) },
    { heading: t("Verdict"), cell: (listed) => outcome(listed, run.state === "running") },
    {
      heading: run.subject?.objectiveName ?? "",
      class: "number",
      cell: ({ report }) => formatObjective(report?.objective),
    },
    ...(run.cases.some(({ report }) => report && report.gap !== null) ? [gap] : []),
    {
      heading: t("Time"),
      class: "number minor",
      cell: ({ report }) => report && formatSeconds(report.seconds),
    },
  ];
  return (
    <CaseTable
      columns={columns}
      rows={run.cases}
      selected={selected}
      verdict={({ report }) => report?.verdict}
      onSelect={onSelect}
    />
  );
}

/** The headings are the JSON report's field names, the same in every language. */
export function resultRows({ cases }: RunListing): (string | number)[][] {
  const fields = ["verdict", "objective", "best", "gap", "seconds", "message"] as const;
  return [
    ["instance", "size", ...fields],
    ...cases.map(({ name, size, report }) => [
      name,
      size,
      ...fields.map((field) => report?.[field] ?? ""),
    ]),
  ];
}
