import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ActionButton } from "../controls/actions";
import { Button } from "../controls/button";
import { Legend } from "../controls/legend";
import { Header, Notice, Placeholder } from "../controls/text";
import { recall, remember } from "../host/host";
import { useView } from "../host/use-view";
import { Picture } from "../picture/picture";

/** The student plays the algorithm, and the rule answers each move. */
export function TraceScreen({ runKey, title }: { runKey: string; title: string }): VNode {
  const [choices, setChoices] = useState(() => {
    const { trace } = recall();
    return trace?.title === title ? trace.choices : [];
  });
  const view = useView({ key: runKey, index: 0, view: "trace", choices })?.view;
  const trace = view?.kind === "trace" ? view.trace : null;
  const accepted = trace?.accepted ?? [];
  const choose = (choice: number): void => setChoices([...accepted, choice]);

  // A chosen option's button goes away, and the keyboard must not lose its place with it.
  const list = useRef<HTMLDivElement>(null);
  const choseInList = useRef(false);
  useLayoutEffect(() => {
    remember({ trace: { title, choices: trace?.accepted ?? choices } });
    if (choseInList.current && !list.current?.contains(document.activeElement)) {
      list.current?.querySelector("button")?.focus();
    }
    choseInList.current = false;
  }, [trace]);

  const none = accepted.length === 0;
  return (
    <div class="screen">
      <Header title={title} headline={t("Trace by hand")}>
        <ActionButton action="results" look="compact" />
        <Button
          id="undo"
          icon="undo"
          look="compact"
          label={t("Undo")}
          disabled={none}
          onClick={() => setChoices(accepted.slice(0, -1))}
        />
        <Button
          id="restart"
          icon="restart"
          look="compact"
          label={t("Start over")}
          disabled={none}
          onClick={() => setChoices([])}
        />
      </Header>
      <main class="body detail">
        {trace ? (
          <>
            <p class="message prompt" data-testid="caption" aria-live="polite">
              {trace.frame.caption}
            </p>
            <Picture scene={trace.frame.scene} title={title} onChoose={choose} />
            <div class="narration">
              <div role="alert">
                {trace.refusal !== null && (
                  <Notice icon="error" id="refusal">
                    {trace.refusal}
                  </Notice>
                )}
                {trace.done && (
                  <Notice icon="passed" id="trace-done">
                    {t(
                      "You have played the algorithm to its end. Now make your program do the same.",
                    )}
                  </Notice>
                )}
              </div>
              <Legend scene={trace.frame.scene} departure={trace.refusal !== null} />
            </div>
            <div ref={list} class="options" role="group" aria-label={t("Next move")}>
              {trace.options.map(({ choice, label }) => (
                <Button
                  key={label}
                  id="option"
                  label={label}
                  onClick={() => {
                    choseInList.current = true;
                    choose(choice);
                  }}
                />
              ))}
              {trace.done && (
                <Button icon="restart" label={t("Start over")} onClick={() => setChoices([])} />
              )}
            </div>
          </>
        ) : (
          <Placeholder>{view?.kind === "none" && view.reason}</Placeholder>
        )}
      </main>
    </div>
  );
}
