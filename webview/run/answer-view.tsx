import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { narrowedTo } from "../../src/model/painting/focus";
import type { ViewRequest } from "../../src/model/protocol";
import type { Box, Scene } from "../../src/model/scene";
import { Placeholder } from "../controls/text";
import { useView } from "../host/use-view";
import { Picture } from "../picture/picture";

export interface CaseProps {
  readonly place: Pick<ViewRequest, "key" | "index">;
  /** The picture in sight may still be of the case selected before. */
  readonly nameAt: (index: number) => string;
}

const spotsAtATime = 100;

/** A picture, and under it its violations as sentences that zoom there. */
export function SpottedPicture({ scene, title }: { scene: Scene; title: string }): VNode {
  const [chosen, setChosen] = useState<{ scene: Scene; index: number; box: Box } | null>(null);
  const [count, setCount] = useState(spotsAtATime);
  const target = chosen?.scene === scene ? chosen : null;
  const shown = useMemo(() => (target ? narrowedTo(scene, target.index) : scene), [scene, target]);
  const spots = scene.spots.slice(0, count);
  const focused = target?.index ?? spots.findIndex(({ box }) => box);

  const press = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    const all = [...document.querySelectorAll<HTMLElement>(".spots button")];
    const at = all.findIndex((button) => button === event.target);
    const next = all.at(Math.max(0, at + (event.key === "ArrowDown" ? 1 : -1)));
    event.preventDefault();
    next?.focus();
    next?.click();
  };
  return (
    <>
      <Picture scene={shown} title={title} target={target} onFit={() => setChosen(null)} />
      {spots.length > 0 && (
        <ul
          class="spots"
          aria-label={t("Violations")}
          tabIndex={focused < 0 ? 0 : undefined}
          onKeyDown={press}
          onScroll={({ currentTarget: list }) => {
            if (list.scrollTop + 3 * list.clientHeight > list.scrollHeight)
              setCount(spots.length + spotsAtATime);
          }}
        >
          {spots.map(({ message, box }, index) => (
            <li>
              {box ? (
                <button
                  type="button"
                  data-testid="spot"
                  aria-current={index === target?.index}
                  tabIndex={index === focused ? 0 : -1}
                  onClick={() => setChosen({ scene, index, box })}
                >
                  {message}
                </button>
              ) : (
                <span data-testid="spot">{message}</span>
              )}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function AnswerView({ place, nameAt }: CaseProps): VNode {
  const { view, request } = useView({ ...place, view: "answer" }) ?? {};
  if (view?.kind !== "scene" || !request)
    return <Placeholder>{view?.kind === "none" && view.reason}</Placeholder>;
  return <SpottedPicture scene={view.scene} title={nameAt(request.index)} />;
}
