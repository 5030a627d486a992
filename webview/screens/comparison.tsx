import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { RunListing, Screen } from "../../src/model/protocol";
import type { CaseReport } from "../../src/model/report";
import { formatGap } from "../../src/model/wording";
import { ActionButton } from "../controls/actions";
import { CaseTable, type Column } from "../controls/case-table";
import { SaveTable } from "../controls/save-menu";
import { Header, Placeholder, VerdictLabel } from "../controls/text";
import { Pair, type Side } from "../run/pair";
import { formatObjective } from "../run/results";

interface Row {
  readonly name: string;
  readonly before: CaseReport | null;
  readonly after: CaseReport | null;
  /** 1 for better, −1 for worse, 0 for neither. */
  readonly change: number;
  /** Of the objective, where both answers are feasible. */
  readonly percent: number | null;
}

function rowsOf(older: RunListing, newer: RunListing): Row[] {
  const sign = newer.subject?.goal === "maximize" ? 1 : -1;
  const feasible = (report: CaseReport | null): number | null =>
    report?.violationCount === 0 ? report.objective : null;
  const names = new Set([...newer.cases, ...older.cases].map(({ name }) => name));
  return [...names].map((name) => {
    const [before, after] = [older, newer].map(
      ({ cases }) => cases.find((listed) => listed.name === name)?.report ?? null,
    );
    const [from, to] = [feasible(before), feasible(after)];
    const ratio = from && to !== null ? (to - from) / Math.abs(from) : null;
    const percent = ratio !== null && Math.abs(ratio) > 1e-9 ? 100 * ratio : null;
    const passing = Number(after?.verdict === "passed") - Number(before?.verdict === "passed");
    const change = before && after ? passing || sign * Math.sign(percent ?? 0) : 0;
    return { name, before, after, change, percent };
  });
}

function Outcome({ report }: { report: CaseReport | null }): VNode {
  if (!report) return <span class="muted">{t("Not run")}</span>;
  return (
    <span class="outcome">
      <VerdictLabel report={report} />
      <span class="minor">{formatObjective(report.objective)}</span>
    </span>
  );
}

function Change({ change, percent }: Row): VNode {
  const word = change > 0 ? t("better") : change < 0 ? t("worse") : "";
  return (
    <span class={change > 0 ? "passed" : change < 0 ? "failed" : "muted"}>
      {word || "="} <span class="minor">{percent !== null && formatGap(percent)}</span>
    </span>
  );
}

export function ComparisonScreen({
  title,
  before,
  after,
}: Extract<Screen, { kind: "comparison" }>): VNode {
  const rows = rowsOf(before, after);
  const count = (sign: number): number =>
    rows.filter((row) => row.before && row.after && row.change === sign).length;
  const [selected, setSelected] = useState(() => {
    const firsts = [-1, 1].map((sign) => rows.findIndex(({ change }) => change === sign));
    return firsts.find((index) => index >= 0) ?? 0;
  });
  const columns: Column<Row>[] = [
    { heading: t("Before"), cell: (row) => <Outcome report={row.before} /> },
    { heading: t("After"), cell: (row) => <Outcome report={row.after} /> },
    {
      heading: t("Change"),
      class: "number",
      cell: (row) => row.before && row.after && <Change {...row} />,
    },
  ];
  const table = (): (string | number)[][] => [
    [
      "instance",
      ...["before", "after"].flatMap((side) =>
        ["verdict", "objective", "seconds"].map((field) => `${field} ${side}`),
      ),
    ],
    ...rows.map((row) => [
      row.name,
      ...[row.before, row.after].flatMap((report) => [
        report?.verdict ?? "",
        report?.objective ?? "",
        report?.seconds ?? "",
      ]),
    ]),
  ];
  const name = rows.at(selected)?.name;
  const side = ({ key, title: heading, cases }: RunListing): Side => ({
    heading,
    request: { key, index: cases.findIndex((listed) => listed.name === name), view: "answer" },
  });
  const counts = { better: count(1), worse: count(-1), same: count(0) };
  return (
    <div class="screen">
      <Header
        title={title}
        headline={t("{better} better, {worse} worse, {same} unchanged", counts)}
      >
        <ActionButton action="results" look="compact" />
        <SaveTable title={title} rows={table} />
      </Header>
      <main class="body">
        <div class="split">
          <CaseTable
            columns={columns}
            rows={rows}
            selected={selected}
            verdict={(row) => row.after?.verdict}
            onSelect={setSelected}
          />
          <section class="detail">
            {name === undefined ? (
              <Placeholder />
            ) : (
              <Pair
                name={name}
                objectiveName={after.subject?.objectiveName ?? ""}
                sides={[side(before), side(after)]}
              />
            )}
          </section>
        </div>
      </main>
    </div>
  );
}
