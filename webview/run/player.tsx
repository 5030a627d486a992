import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { clamp } from "../../src/model/painting/marks";
import type { ReplayView } from "../../src/model/protocol";
import { formatNumber } from "../../src/model/wording";
import { IconButton } from "../controls/button";

/** Playing takes about this long, unless that would make a step too slow or too quick to see. */
const playMilliseconds = 12_000;

interface Props {
  readonly replay: ReplayView;
  /** The step asked for, which the picture may not have reached yet. */
  readonly step: number;
  readonly onStep: (step: number) => void;
}

export function Player({ replay, step, onStep }: Props): VNode {
  const { steps, kept, departure } = replay;
  const [playing, setPlaying] = useState(false);
  // The slider counts frames, which in a saved page may be fewer than the steps.
  const last = kept ? kept.length - 1 : steps;
  const frameOf = (at: number): number =>
    kept
      ? Math.max(
          0,
          kept.findLastIndex((one) => one <= at),
        )
      : Math.min(at, last);
  const frame = frameOf(step);
  const goTo = (wanted: number): void =>
    onStep(kept?.[clamp(wanted, 0, last)] ?? clamp(wanted, 0, last));
  const stopAt = (wanted: number): void => {
    setPlaying(false);
    goTo(wanted);
  };

  useEffect(() => {
    if (!playing || frameOf(replay.step) !== frame) return undefined;
    if (frame >= last) {
      setPlaying(false);
      return undefined;
    }
    const pause = clamp(playMilliseconds / last, 40, 900);
    const stride = Math.max(1, Math.round((last * pause) / playMilliseconds));
    const timer = setTimeout(() => goTo(frame + stride), pause);
    return () => clearTimeout(timer);
  }, [playing, frame, replay]);

  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const { key, target, defaultPrevented, altKey, ctrlKey, metaKey } = event;
      if (defaultPrevented || altKey || ctrlKey || metaKey || target instanceof HTMLInputElement)
        return;
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      event.preventDefault();
      stopAt(frame + (key === "ArrowLeft" ? -1 : 1));
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });

  const position = `${formatNumber(kept?.[frame] ?? frame)} / ${formatNumber(steps)}`;
  return (
    <div class="player">
      <IconButton
        id="play"
        icon={playing ? "pause" : "play"}
        label={playing ? t("Pause") : t("Play")}
        disabled={last === 0}
        onClick={() => {
          if (!playing && (frame >= last || step === departure)) goTo(0);
          setPlaying(!playing);
        }}
      />
      <IconButton
        icon="previous"
        id="previous"
        label={t("Previous step")}
        disabled={frame === 0}
        onClick={() => stopAt(frame - 1)}
      />
      <IconButton
        icon="next"
        id="next"
        label={t("Next step")}
        disabled={frame >= last}
        onClick={() => stopAt(frame + 1)}
      />
      <input
        type="range"
        data-testid="step"
        aria-label={t("Step")}
        aria-valuetext={position}
        min={0}
        max={last}
        value={frame}
        onInput={({ currentTarget }) => stopAt(currentTarget.valueAsNumber)}
      />
      <span class="position" style={{ minWidth: `${2 * formatNumber(steps).length + 2}ch` }}>
        {position}
      </span>
      {departure !== null && (
        <IconButton
          icon="departure"
          id="departure"
          label={t("Go to the step that departs")}
          disabled={step === departure}
          onClick={() => stopAt(frameOf(departure))}
        />
      )}
    </div>
  );
}
