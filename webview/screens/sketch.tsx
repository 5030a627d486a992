import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Screen } from "../../src/model/protocol";
import type { Sketch } from "../../src/model/sketch";
import { ActionButton } from "../controls/actions";
import { Button } from "../controls/button";
import { Header } from "../controls/text";
import type { Drawing } from "../host/connection";
import { recall, remember, send } from "../host/host";
import { Board } from "./board";
import { emptyDrawing, sketchOf } from "./drawing";

const fewest = { points: 3, graph: 2, rectangles: 1 };

function instructions(shape: Sketch["shape"]): string {
  return {
    points: t("Click to place a city, and click it again to remove it. It takes at least three."),
    graph: t(
      "Click to place a vertex. Drag from one vertex to another to add or remove their edge.",
    ),
    rectangles: t(
      "Drag to draw each item. Only its size and its number count, not where you draw it.",
    ),
  }[shape];
}

/** Draws a small instance, which then joins the exercise's cases. */
export function SketchScreen({ title, shape }: Extract<Screen, { kind: "sketch" }>): VNode {
  const name = `${shape} ${title}`;
  const [versions, setVersions] = useState<readonly Drawing[]>(() => {
    const { sketch } = recall();
    return [sketch?.title === name ? sketch.drawing : emptyDrawing];
  });
  const [erasing, setErasing] = useState(false);
  const drawing = versions[versions.length - 1];
  const keep = (next: readonly Drawing[]): void => {
    setVersions(next);
    remember({ sketch: { title: name, drawing: next[next.length - 1] } });
  };
  const change = (next: Drawing): void => {
    if (next !== drawing) keep([...versions, next]);
  };
  const widest = Math.max(1, ...drawing.sizes.map(([width]) => width));
  const empty = drawing.points.length === 0;

  return (
    <div class="screen">
      <Header title={title} headline={t("Draw a case")}>
        <ActionButton action="results" look="compact" />
        <Button
          id="sketch-add"
          icon="add"
          look="primary"
          label={t("Add to my cases")}
          disabled={drawing.points.length < fewest[shape]}
          onClick={() => send({ kind: "sketched", sketch: sketchOf(shape, drawing) })}
        />
      </Header>
      <main class="body detail">
        <p class="message">{instructions(shape)}</p>
        <div class="options">
          <Button
            id="undo"
            icon="undo"
            label={t("Undo")}
            disabled={versions.length === 1}
            onClick={() => keep(versions.slice(0, -1))}
          />
          <Button
            id="erase"
            icon="erase"
            label={t("Eraser")}
            pressed={erasing}
            onClick={() => setErasing(!erasing)}
          />
          <Button
            id="clear"
            icon="clear"
            label={t("Clear")}
            disabled={empty}
            onClick={() => change({ ...emptyDrawing, width: drawing.width })}
          />
          {shape === "rectangles" && (
            <label class="field">
              {t("Strip width")}
              <input
                type="number"
                min={widest}
                max={999}
                value={drawing.width}
                onChange={({ currentTarget: input }) => {
                  const width = Math.max(
                    widest,
                    Math.min(999, Math.round(input.valueAsNumber) || drawing.width),
                  );
                  input.value = String(width);
                  change({ ...drawing, width });
                }}
              />
            </label>
          )}
        </div>
        <Board shape={shape} drawing={drawing} erasing={erasing} onChange={change} />
        <p class="muted small">
          {t("By keyboard: the arrows move, Enter clicks, Delete removes.")}
        </p>
      </main>
    </div>
  );
}
