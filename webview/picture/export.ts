import type { Size } from "../../src/model/painting/camera";
import type { Mark } from "../../src/model/painting/marks";
import { sceneMarks } from "../../src/model/painting/paint";
import { paletteOf, type Palette } from "../../src/model/painting/palette";
import { marksSvg } from "../../src/model/painting/svg";
import { save } from "../host/host";
import { drawMark, prepare } from "./canvas";
import type { Sight } from "./easel";

export type Format = "svg" | "png";

const resolution = 2;

async function savePng(canvas: HTMLCanvasElement, title: string): Promise<void> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (blob) save(title, "png", new Uint8Array(await blob.arrayBuffer()));
}

/** On white whatever the theme, since a saved picture is meant for paper and slides. */
export function saveMarks(
  paint: (palette: Palette) => Iterable<Mark>,
  size: Size,
  title: string,
  format: Format,
): void {
  const marks = paint(paletteOf(false));
  if (format === "svg") {
    save(title, format, marksSvg(marks, size, title));
    return;
  }
  const canvas = document.createElement("canvas");
  const context = prepare(canvas, { ...size, resolution });
  for (const mark of marks) drawMark(context, mark);
  void savePng(canvas, title);
}

export function savePicture({ scene, stage }: Sight, title: string, format: Format): void {
  saveMarks(
    (palette) => sceneMarks(scene, { ...stage, palette, resolution }),
    stage,
    title,
    format,
  );
}
