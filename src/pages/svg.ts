import { t } from "@vscode/l10n";
import { fitted, focused } from "../model/painting/camera";
import { focusOf } from "../model/painting/focus";
import { clamp } from "../model/painting/marks";
import { sceneMarks, stageOf } from "../model/painting/paint";
import { paletteOf } from "../model/painting/palette";
import { marksSvg } from "../model/painting/svg";
import type { Scene } from "../model/scene";

export interface SvgOptions {
  readonly width?: number;
  /** By default what suits the scene's proportions. */
  readonly height?: number;
  readonly title?: string;
}

/** A scene as the viewer first shows it, on white. */
export function sceneSvg(scene: Scene, options: SvgOptions = {}): string {
  const { left, bottom, right, top } = scene.bounds;
  const proportion = clamp((top - bottom) / (right - left) || 1, 0.4, 1.3);
  const { width = 800, height = Math.round(width * proportion), title = t("Picture") } = options;
  const size = { width, height };
  const focus = focusOf(scene);
  const camera = focus ? focused(scene, focus, size) : fitted(scene, size);
  return marksSvg(
    sceneMarks(scene, stageOf(scene, camera, size, paletteOf(false), 1)),
    size,
    title,
  );
}
