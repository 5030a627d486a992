import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { enclosing } from "../../src/model/painting/camera";
import type { ViewRequest } from "../../src/model/protocol";
import { Placeholder } from "../controls/text";
import { useView } from "../host/use-view";
import { Picture } from "../picture/picture";
import type { Viewport } from "../picture/viewport";
import { formatObjective } from "./results";

export interface Side {
  readonly heading: string;
  readonly request: ViewRequest;
}

interface Props {
  readonly name: string;
  readonly objectiveName: string;
  readonly sides: readonly [Side, Side];
}

/** Two answers to one instance, at one scale, which pan and zoom together. */
export function Pair({ name, objectiveName, sides }: Props): VNode {
  const twins = useMemo(() => new Set<Viewport>(), []);
  const views = [useView(sides[0].request), useView(sides[1].request)].map((answered, index) =>
    answered?.request.index === sides[index].request.index ? answered.view : null,
  );
  const scenes = useMemo(() => {
    const own = views.map((view) => (view?.kind === "scene" ? view.scene : null));
    const all = own.flatMap((scene) => scene?.bounds ?? []);
    return own.map((scene) => scene && { ...scene, bounds: all.reduce(enclosing) });
  }, views);

  return (
    <div class="pair-room">
      <div class="pair">
        {sides.map(({ heading }, index) => {
          const [view, scene] = [views[index], scenes[index]];
          return (
            <figure data-testid="side">
              <figcaption>
                <b>{heading}</b>
                {view?.kind === "scene" && view.objective !== null && (
                  <span>
                    {objectiveName} {formatObjective(view.objective)}
                  </span>
                )}
              </figcaption>
              {scene ? (
                <Picture scene={scene} title={`${name}: ${heading}`} twins={twins} />
              ) : (
                <Placeholder>
                  {view?.kind === "none" ? view.reason : t("Working it out…")}
                </Placeholder>
              )}
            </figure>
          );
        })}
      </div>
    </div>
  );
}
