import { t } from "@vscode/l10n";
import type { ComponentChildren, VNode } from "preact";
import type { Curve } from "../../src/model/algorithm";
import { Chart } from "../controls/chart";
import { Icon } from "../controls/icon";
import { Legend } from "../controls/legend";
import { Placeholder } from "../controls/text";
import { useView } from "../host/use-view";
import { Picture } from "../picture/picture";
import type { CaseProps } from "./answer-view";
import { Player } from "./player";

interface CurvesProps {
  readonly curves: readonly Curve[];
  readonly marker?: number;
  /** The picture of the search. */
  readonly children: ComponentChildren;
}

function WithCurves({ curves, marker, children }: CurvesProps): VNode {
  const drawn = curves.filter(({ values }) => values.length > 0);
  const charts = [...new Set(drawn.map(({ plot }) => plot))].map((title) => (
    <Chart
      key={title}
      title={title}
      marker={marker}
      series={drawn
        .filter(({ plot }) => plot === title)
        .map(({ name, trials, values }) => ({ name, x: trials, y: values }))}
    />
  ));
  return (
    <div class="replay-room">
      <div class="replay">
        {children}
        {charts.length > 0 && <div class="charts">{charts}</div>}
      </div>
    </div>
  );
}

interface Props extends CaseProps {
  readonly step: number | undefined;
  /** The message above the picture, which the caption need not repeat. */
  readonly told: string | undefined;
  readonly onStep: (step: number) => void;
}

export function ReplayView({ place, nameAt, step, told, onStep }: Props): VNode {
  const { view, request } = useView({ ...place, view: "replay", step }) ?? {};
  if (view?.kind !== "replay" || !request)
    return <Placeholder>{view?.kind === "none" && view.reason}</Placeholder>;
  const { frame, progress } = view;
  const departs = view.step === view.departure;
  const repeats = departs && told !== undefined && frame.caption.includes(told);
  return (
    <>
      <WithCurves curves={progress?.curves ?? []} marker={progress?.trials[view.step]}>
        <Picture scene={frame.scene} title={nameAt(request.index)} stepping />
      </WithCurves>
      <Player
        key={`${request.key} ${request.index}`}
        replay={view}
        step={step ?? view.step}
        onStep={onStep}
      />
      <div class={`narration ${progress ? "brief" : ""}`}>
        <p class={departs ? "failed" : ""} data-testid="caption" aria-live="polite">
          {repeats ? t("This is where your program leaves the algorithm.") : frame.caption}
        </p>
        <Legend scene={frame.scene} departure={departs} />
      </div>
    </>
  );
}

/** A search that has no verdict: always its latest frame. */
export function LiveView({
  place,
  name,
  updates,
  running,
}: Pick<CaseProps, "place"> & { name: string; updates: number; running: boolean }): VNode {
  const answered = useView({ ...place, view: "replay", step: Number.MAX_SAFE_INTEGER }, updates);
  const view =
    answered?.request.index === place.index && answered.view.kind === "replay"
      ? answered.view
      : null;
  return (
    <>
      <div class="case-heading" data-testid="live">
        <h2>
          <span class="case-name">{name}</span>
          <span class="verdict muted">
            <Icon name={running ? "running" : "skipped"} />
            {running ? t("Searching") : t("Stopped")}
          </span>
        </h2>
      </div>
      <p class="message" data-testid="caption">
        {view?.frame.caption}
      </p>
      <WithCurves curves={view?.progress?.curves ?? []}>
        {view ? <Picture scene={view.frame.scene} title={name} /> : <Placeholder />}
      </WithCurves>
    </>
  );
}
