import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { writeCsv } from "../../src/model/csv";
import { save } from "../host/host";
import type { Format } from "../picture/export";
import { Button, IconButton } from "./button";
import { Icon } from "./icon";

export function SaveMenu({ onSave }: { onSave: (format: Format) => void }): VNode {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    opener.current?.focus();
    setOpen(false);
  };
  const choose = (format: Format) => () => {
    close();
    onSave(format);
  };
  return (
    <div
      class="menu"
      onKeyDown={({ key }) => key === "Escape" && close()}
      onFocusOut={({ currentTarget, relatedTarget }) => {
        if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget)))
          setOpen(false);
      }}
    >
      <button
        ref={opener}
        type="button"
        class="icon-button"
        data-testid="save"
        title={t("Save the picture")}
        aria-label={t("Save the picture")}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon name="save" />
      </button>
      {open && (
        // Safari gives a clicked button no focus, which would close the menu before the click.
        <div class="menu-items" onMouseDown={(event) => event.preventDefault()}>
          <Button id="save-svg" label={t("Save as SVG")} onClick={choose("svg")} />
          <Button id="save-png" label={t("Save as PNG")} onClick={choose("png")} />
        </div>
      )}
    </div>
  );
}

type Rows = Parameters<typeof writeCsv>[0];

export function SaveTable({ title, rows }: { title: string; rows: () => Rows }): VNode {
  const onClick = (): void => save(title, "csv", writeCsv(rows()));
  return (
    <IconButton icon="table" id="save-csv" label={t("Save the table as CSV")} onClick={onClick} />
  );
}
