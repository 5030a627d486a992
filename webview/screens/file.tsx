import { t } from "@vscode/l10n";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Screen } from "../../src/model/protocol";
import { Header, Notice, Placeholder } from "../controls/text";
import { send } from "../host/host";
import { SpottedPicture } from "../run/answer-view";

/** An instance or an answer file. While an edit is half done, the last good picture stays. */
export function FileScreen({
  title,
  caption,
  scene,
  error,
}: Extract<Screen, { kind: "picture" }>): VNode {
  const last = useRef({ scene, caption });
  if (scene) last.current = { scene, caption };
  const shown = last.current;
  const line = error?.line;
  return (
    <div class="screen">
      <Header title={shown.caption} headline={title} />
      <main class="body detail">
        {shown.scene ? (
          <SpottedPicture scene={shown.scene} title={title} />
        ) : (
          <Placeholder>{t("The picture appears once the file can be read.")}</Placeholder>
        )}
        <div role="alert">
          {error && (
            <Notice icon="error" id="error">
              {line !== undefined && (
                <button
                  type="button"
                  class="link"
                  onClick={() => send({ kind: "open", file: null, line })}
                >
                  {t("Line {line}", { line })}
                </button>
              )}{" "}
              {error.message}
            </Notice>
          )}
        </div>
      </main>
    </div>
  );
}
