import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { tiers, type CaseReport, type SourceMessage, type Targets } from "../../src/model/report";
import { formatNumber, tierName } from "../../src/model/wording";
import { Icon } from "../controls/icon";
import { Notice, Placeholder } from "../controls/text";
import { inEditor, send } from "../host/host";

export function SourceMessages({ messages }: { messages: readonly SourceMessage[] }): VNode {
  const errorsFirst = messages.toSorted(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  return (
    <div class="source-messages">
      {errorsFirst.map(({ file, line, column, severity, message }) => (
        <Notice icon={severity}>
          {inEditor() ? (
            <button
              type="button"
              class="link"
              data-testid="source-message"
              onClick={() => send({ kind: "open", file, line, column })}
            >
              {file}:{line}
            </button>
          ) : (
            <code data-testid="source-message">
              {file}:{line}
            </code>
          )}{" "}
          {message}
        </Notice>
      ))}
    </div>
  );
}

export function Log({ label, text }: { label: string; text: string }): VNode {
  if (text.trim() === "") return <Placeholder>{t("Nothing was printed.")}</Placeholder>;
  return (
    <pre class="log" data-testid="log" role="group" aria-label={label} tabIndex={0}>
      {text}
    </pre>
  );
}

export function Tiers({ report, targets }: { report: CaseReport; targets: Targets }): VNode {
  const reached = report.tier === null ? -1 : tiers.indexOf(report.tier);
  return (
    <ol class="tiers" data-testid="tiers" aria-label={t("Targets")}>
      {tiers.map((tier, rank) => (
        <li class={rank <= reached ? "reached" : rank === reached + 1 ? "next" : ""}>
          <Icon
            name={rank <= reached ? "passed" : rank === reached + 1 ? "departure" : "waiting"}
          />
          <b>{tierName(tier)}</b>
          {formatNumber(targets[tier])}
          <span class="unseen">{rank <= reached ? t("reached") : t("not reached")}</span>
        </li>
      ))}
    </ol>
  );
}
