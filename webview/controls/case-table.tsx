import { t } from "@vscode/l10n";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

export interface Column<Row> {
  readonly heading: string;
  /** `number` aligns right; `minor` columns give way in a narrow panel. */
  readonly class?: string;
  readonly cell: (row: Row) => ComponentChildren;
}

interface Props<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly verdict: (row: Row) => string | undefined;
  readonly onSelect: (index: number) => void;
}

/** A table of cases of which one is selected, by a click or the arrow keys. */
export function CaseTable<Row extends { name: string }>(props: Props<Row>): VNode {
  const { columns, rows, selected, verdict, onSelect } = props;
  const body = useRef<HTMLTableSectionElement>(null);
  useLayoutEffect(() => {
    const row = body.current?.rows.item(selected);
    row?.scrollIntoView({ block: "nearest" });
    if (document.hasFocus() && body.current?.contains(document.activeElement)) row?.focus();
  }, [selected]);

  const press = (event: KeyboardEvent): void => {
    const targets: Partial<Record<string, number>> = {
      ArrowUp: selected - 1,
      ArrowDown: selected + 1,
      PageUp: selected - 5,
      PageDown: selected + 5,
      Home: 0,
      End: Infinity,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(Math.max(0, Math.min(rows.length - 1, target)));
  };

  return (
    <div class="cases">
      <table role="grid" aria-label={t("Cases")} onKeyDown={press}>
        <thead>
          <tr>
            <th scope="col">{t("Case")}</th>
            {columns.map((column) => (
              <th scope="col" class={column.class}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows.map((row, index) => (
            <tr
              data-testid="case"
              data-name={row.name}
              data-verdict={verdict(row)}
              aria-selected={index === selected}
              tabIndex={index === Math.max(0, selected) ? 0 : -1}
              onClick={() => onSelect(index)}
            >
              <th scope="row" class="name" title={row.name}>
                {row.name}
              </th>
              {columns.map((column) => (
                <td class={column.class}>{column.cell(row)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
