import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { clamp } from "../../src/model/painting/marks";
import type { Pair, Sketch } from "../../src/model/sketch";
import type { Drawing } from "../host/connection";
import { usePalette } from "../theme";
import { elementAt, withLinkToggled, withoutElement, withRectangle } from "./drawing";

const boardSide = 16;
const cell = 32;
const margin = 36;
const extent = boardSide * cell + 2 * margin;

const across = (x: number): number => margin + cell * x;
const up = (y: number): number => margin + cell * (boardSide - y);

function Grid(): VNode {
  const lines = Array.from({ length: boardSide + 1 }, (_, at) => at);
  const path = lines.map(
    (at) => `M${across(at)} ${up(0)}V${margin}M${margin} ${up(at)}H${across(boardSide)}`,
  );
  return (
    <g class="grid">
      <path d={path.join("")} />
      {lines
        .filter((at) => at % 2 === 0)
        .map((at) => (
          <>
            <text x={across(at)} y={up(0) + 20}>
              {at}
            </text>
            <text x={margin - 19} y={up(at)}>
              {at}
            </text>
          </>
        ))}
    </g>
  );
}

function Elements({
  drawing: { points, links, sizes },
  held,
}: {
  drawing: Drawing;
  held: number;
}): VNode {
  const { rectangleFills: fills } = usePalette();
  const end = (index: number): string => `${across(points[index][0])} ${up(points[index][1])}`;
  return (
    <g class="elements">
      <path d={links.map(([u, v]) => `M${end(u)}L${end(v)}`).join("")} />
      {points.map(([x, y], index) => {
        const [width, height] = sizes.at(index) ?? [0, 0];
        return (
          <g data-testid="element">
            {width > 0 ? (
              <rect
                x={across(x)}
                y={up(y + height)}
                width={cell * width}
                height={cell * height}
                fill={fills[index % fills.length]}
              />
            ) : (
              <circle
                class={index === held ? "held" : ""}
                cx={across(x)}
                cy={up(y)}
                r={12}
                fill={fills[0]}
              />
            )}
            <text x={across(x + width / 2)} y={up(y + height / 2)}>
              {width > 2 ? `${index}: ${width}×${height}` : index}
            </text>
          </g>
        );
      })}
    </g>
  );
}

interface Props {
  readonly shape: Sketch["shape"];
  readonly drawing: Drawing;
  readonly erasing: boolean;
  readonly onChange: (drawing: Drawing) => void;
}

/** Squared paper. A drag, two clicks, or Enter twice all go from one position to another. */
export function Board({ shape, drawing, erasing, onChange }: Props): VNode {
  const board = useRef<SVGSVGElement>(null);
  const [cursor, setCursor] = useState<Pair>([boardSide / 2, boardSide / 2]);
  const [anchor, setAnchor] = useState<Pair | null>(null);
  const held = anchor && shape === "graph" ? elementAt(drawing, anchor) : -1;

  const erase = (at: Pair): void => {
    setAnchor(null);
    if (elementAt(drawing, at) >= 0) onChange(withoutElement(drawing, elementAt(drawing, at)));
  };
  const act = (at: Pair): void => {
    const found = elementAt(drawing, at);
    if (erasing || (shape === "points" && found >= 0)) {
      erase(at);
      return;
    }
    if (!anchor && (shape === "rectangles" || found >= 0)) {
      setAnchor(at);
      return;
    }
    setAnchor(null);
    if (anchor && shape === "rectangles") {
      onChange(withRectangle(drawing, anchor, at));
      return;
    }
    const grown = found >= 0 ? drawing : { ...drawing, points: [...drawing.points, at] };
    if (held < 0) onChange(grown);
    else if (held !== found) onChange(withLinkToggled(grown, held, elementAt(grown, at)));
  };
  /** In grid units, not yet rounded. */
  const exactly = ({ clientX, clientY }: MouseEvent): Pair => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      board.current?.getScreenCTM()?.inverse(),
    );
    return [(x - margin) / cell, boardSide - (y - margin) / cell];
  };
  const onGrid = ([x, y]: Pair): Pair => [
    clamp(Math.round(x), 0, boardSide),
    clamp(Math.round(y), 0, boardSide),
  ];
  const toErase = (event: MouseEvent): Pair =>
    shape === "rectangles" ? exactly(event) : onGrid(exactly(event));
  const press = (event: KeyboardEvent): void => {
    const move = (dx: number, dy: number) => () =>
      setCursor(onGrid([cursor[0] + dx, cursor[1] + dy]));
    const keys: Partial<Record<string, () => void>> = {
      ArrowLeft: move(-1, 0),
      ArrowRight: move(1, 0),
      ArrowUp: move(0, 1),
      ArrowDown: move(0, -1),
      Enter: () => act(cursor),
      " ": () => act(cursor),
      Delete: () => erase(cursor),
      Backspace: () => erase(cursor),
      Escape: () => setAnchor(null),
    };
    if (keys[event.key]) event.preventDefault();
    keys[event.key]?.();
  };

  const [x, y] = cursor;
  const preview =
    anchor && shape === "rectangles" ? withRectangle(drawing, anchor, cursor) : drawing;
  return (
    <div
      class="board"
      role="application"
      aria-label={t("Drawing board")}
      tabIndex={0}
      onKeyDown={press}
    >
      <svg
        ref={board}
        data-testid="sketch"
        aria-hidden="true"
        viewBox={`0 0 ${extent} ${extent}`}
        onPointerMove={(event) => setCursor(onGrid(exactly(event)))}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setCursor(onGrid(exactly(event)));
          act(erasing ? toErase(event) : onGrid(exactly(event)));
        }}
        onPointerUp={(event) => {
          const at = onGrid(exactly(event));
          if (anchor && event.button === 0 && at.join() !== anchor.join()) act(at);
        }}
        onContextMenu={(event) => {
          event.preventDefault();
          erase(toErase(event));
        }}
      >
        <Grid />
        {anchor && held >= 0 && (
          <path class="cursor" d={`M${across(anchor[0])} ${up(anchor[1])}L${across(x)} ${up(y)}`} />
        )}
        <Elements drawing={preview} held={held} />
        {anchor && held < 0 && (
          <circle class="cursor" cx={across(anchor[0])} cy={up(anchor[1])} r={3} />
        )}
        <circle class="cursor" cx={across(x)} cy={up(y)} r={shape === "rectangles" ? 5 : 15} />
      </svg>
      <span class="remark" aria-live="polite">
        ({x}, {y})
      </span>
    </div>
  );
}
