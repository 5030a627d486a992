import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { shapeText } from "../../src/model/painting/marks";
import type { Box, Scene } from "../../src/model/scene";
import { formatNumber } from "../../src/model/wording";
import { IconButton } from "../controls/button";
import { SaveMenu } from "../controls/save-menu";
import { usePalette } from "../theme";
import { drawMark, prepare } from "./canvas";
import type { Sight } from "./easel";
import { savePicture } from "./export";
import { centreOf, hitAt, hitMarks, nextHit, type Hit } from "./pointing";
import { Viewport } from "./viewport";

interface Props {
  readonly scene: Scene;
  /** Says what it is a picture of. While this stays the same, so does the zoom. */
  readonly title: string;
  /** Each new object zooms to its box. */
  readonly target?: { readonly box: Box } | null;
  /** Left and right belong to a replay, so panning takes Shift. */
  readonly stepping?: boolean;
  readonly twins?: Set<Viewport>;
  readonly onFit?: () => void;
  readonly onChoose?: (choice: number) => void;
}

const panPixels = 60;
const zoomFactor = 1.5;

function remarkOn({ stage: { camera } }: Sight, oneIn: number): string {
  if (oneIn > 1)
    return t("1 line in {count} is drawn. Point at a dot for all of its own.", { count: oneIn });
  const stretch = camera.scaleX / camera.scaleY;
  if (stretch < 1.05) return "";
  return t("Drawn {factor} times too wide", {
    factor: formatNumber(Number(stretch.toPrecision(2)), 1),
  });
}

function Tooltip({ hit, sight }: { hit: Hit; sight: Sight }): VNode | null {
  if (!hit.layer.hover) return null;
  const { width, height } = sight.stage;
  const [x, y] = centreOf(hit, sight.stage);
  // Shifting by the same share of its own width keeps it inside at either edge.
  const share = Math.max(0, Math.min(100, (100 * x) / width));
  const top = `${Math.min(height - 34, y < 56 ? Math.max(0, y) + 22 : y - 48)}px`;
  return (
    <div
      class="tooltip"
      data-testid="tooltip"
      style={{ left: `${share}%`, top, translate: `${-share}% 0` }}
    >
      {shapeText(hit.layer.hover, hit.index)}
    </div>
  );
}

export function Picture({ scene, title, target, stepping, twins, onFit, onChoose }: Props): VNode {
  const palette = usePalette();
  const help = useId();
  const element = useRef<HTMLDivElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const viewport = useRef<Viewport | null>(null);
  const shownTitle = useRef<string | null>(null);
  const [hit, setHit] = useState<Hit | null>(null);
  const [remark, setRemark] = useState("");
  const sight = viewport.current?.sight;

  useLayoutEffect(() => {
    if (!element.current) return undefined;
    const created = (viewport.current = new Viewport(element.current, {
      twins,
      onMove: () => setHit(null),
      onPainted: (painted, oneIn) => setRemark(remarkOn(painted, oneIn)),
    }));
    return () => created.dispose();
  }, []);
  useLayoutEffect(() => {
    viewport.current?.show(scene, palette, shownTitle.current !== title);
    shownTitle.current = title;
  }, [scene, palette, title]);
  useLayoutEffect(() => {
    if (target) viewport.current?.zoomTo(target.box);
  }, [target]);
  useLayoutEffect(() => {
    if (!hit || !sight || !overlay.current) return;
    const context = prepare(overlay.current, sight.stage);
    for (const mark of hitMarks(sight, hit)) drawMark(context, mark);
  }, [hit]);

  const hitBy = (event: MouseEvent, quality: "hover" | "choices"): Hit | null => {
    const now = viewport.current?.sight;
    const frame = element.current?.getBoundingClientRect();
    if (!now || !frame) return null;
    return hitAt(now, quality, event.clientX - frame.left, event.clientY - frame.top);
  };
  const point = (event: PointerEvent): void => {
    if (event.buttons !== 0 && event.type !== "pointerdown") return;
    const found = (onChoose && hitBy(event, "choices")) ?? hitBy(event, "hover");
    if (found?.layer !== hit?.layer || found?.index !== hit?.index) setHit(found);
  };
  const choose = (chosen: Hit | null): void => {
    if (chosen?.layer.choices) onChoose?.(chosen.layer.choices[chosen.index]);
  };
  const fit = (): void => {
    viewport.current?.fit();
    onFit?.();
  };
  const visit = (direction: 1 | -1): void => {
    const now = viewport.current?.sight;
    const next = now && nextHit(now, hit, direction);
    if (!next) return;
    const { width, height } = now.stage;
    const [x, y] = centreOf(next, now.stage);
    if (x < 0 || y < 0 || x > width || y > height)
      viewport.current?.nudge(1, width / 2 - x, height / 2 - y);
    setHit(next);
  };
  const press = (event: KeyboardEvent): void => {
    const { current: view } = viewport;
    if (!view || event.ctrlKey || event.metaKey || event.altKey) return;
    if (stepping && !event.shiftKey && /^Arrow(Left|Right)/.test(event.key)) return;
    const keys: Partial<Record<string, () => void>> = {
      ArrowLeft: () => view.nudge(1, panPixels, 0),
      ArrowRight: () => view.nudge(1, -panPixels, 0),
      ArrowUp: () => view.nudge(1, 0, panPixels),
      ArrowDown: () => view.nudge(1, 0, -panPixels),
      "+": () => view.nudge(zoomFactor),
      "=": () => view.nudge(zoomFactor),
      "-": () => view.nudge(1 / zoomFactor),
      "0": fit,
      n: () => visit(1),
      p: () => visit(-1),
      Enter: () => choose(hit),
      Escape: () => setHit(null),
    };
    if (keys[event.key]) event.preventDefault();
    keys[event.key]?.();
  };

  return (
    <div class="picture">
      <div class="drawing">
        <div
          ref={element}
          class={`surface ${onChoose && hit?.layer.choices ? "choosing" : ""}`}
          data-testid="picture"
          role="application"
          aria-roledescription={t("Picture")}
          aria-label={title}
          aria-describedby={help}
          tabIndex={0}
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={({ pointerType }) => pointerType === "mouse" && setHit(null)}
          onClick={(event) => choose(hitBy(event, "choices"))}
          onKeyDown={press}
        />
        <canvas ref={overlay} class="overlay" hidden={!hit} />
        <div aria-live="polite">{hit && sight && <Tooltip hit={hit} sight={sight} />}</div>
        <p id={help} class="key-help">
          {t("+ and − zoom, 0 shows all, Shift and arrows pan, N and P go through the parts.")}
        </p>
        {remark && <p class="remark">{remark}</p>}
      </div>
      <div class="tools">
        <IconButton
          icon="zoomIn"
          label={t("Zoom in")}
          onClick={() => viewport.current?.nudge(zoomFactor)}
        />
        <IconButton
          icon="zoomOut"
          label={t("Zoom out")}
          onClick={() => viewport.current?.nudge(1 / zoomFactor)}
        />
        <IconButton icon="fit" id="fit" label={t("Show all")} onClick={fit} />
        <SaveMenu
          onSave={(format) => {
            const now = viewport.current?.sight;
            if (now) savePicture(now, title, format);
          }}
        />
      </div>
    </div>
  );
}
