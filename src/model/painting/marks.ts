import type { Layer, ShapeText } from "../scene";
import { formatNumber } from "../wording";
import type { Camera, Size } from "./camera";
import type { Palette } from "./palette";

export interface Pen {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly opacity?: number;
  readonly dash?: readonly number[];
  /** Boxes get diagonal lines of this colour. */
  readonly hatch?: string;
}

export interface Writing {
  readonly text: string;
  /** Of its centre, unless it is aligned at one end. */
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly color: string;
  /** An outline that keeps it legible over lines. */
  readonly halo?: string;
  /** It stands on a patch of background, since a line or hatching runs under it. */
  readonly patched?: boolean;
  readonly bold?: boolean;
  readonly align?: "start" | "end";
}

/** Something to draw, in pixels. The canvas and SVG both draw the same marks. */
export type Mark =
  /** Per line `x1 y1 x2 y2`; per box `x y width height`. */
  | { readonly kind: "lines" | "boxes"; readonly pen: Pen; readonly at: readonly number[] }
  | {
      readonly kind: "discs";
      readonly pen: Pen;
      readonly at: readonly number[];
      readonly radius: number;
    }
  | { readonly kind: "texts"; readonly texts: readonly Writing[] }
  /** Nothing to draw: says that only one in so many guide lines is. */
  | { readonly kind: "thinned"; readonly oneIn: number };

export interface Stage extends Size {
  readonly camera: Camera;
  readonly palette: Palette;
  /** Device pixels to a pixel. */
  readonly resolution: number;
  /** The usual distance between neighbouring points, in pixels. */
  readonly spacing: number;
  /** Points carry colours, and so are drawn large. */
  readonly colored: boolean;
}

/** Shapes are looked at in batches of this many, between which a painter may pause. */
export const batch = 4096;
export const hatchSpacing = 7;
export const fontFamily = "system-ui, 'Segoe UI', sans-serif";

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** An estimate, since SVG is written without a font at hand. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const sign of text) width += sign > "\u2e7f" ? 1 : ".,: ".includes(sign) ? 0.33 : 0.62;
  return width * size;
}

export function isHighlight({ role }: Layer): boolean {
  return role === "made" || role === "allowed" || role === "violation";
}

export function shapeText({ template, columns }: ShapeText, index: number): string {
  return template.replace(/\{(\d+)\}/g, (hole, column: string) => {
    const value = columns.at(Number(column))?.[index];
    if (value === undefined) return hole;
    return Number.isInteger(value)
      ? String(value)
      : formatNumber(value, Math.abs(value) < 1 ? 3 : 1);
  });
}

/** Gives a test that is true only for the first shape that falls on each device pixel. */
export function firstOnPixel(stage: Stage): (x: number, y: number) => boolean {
  const { resolution } = stage;
  const columns = Math.ceil(stage.width * resolution) + 1;
  let taken: Uint8Array | undefined;
  return (x, y) => {
    if (x < 0 || y < 0 || x > stage.width || y > stage.height) return true;
    taken ??= new Uint8Array(columns * (Math.ceil(stage.height * resolution) + 1));
    const pixel = ((y * resolution) | 0) * columns + ((x * resolution) | 0);
    if (taken[pixel] === 1) return false;
    taken[pixel] = 1;
    return true;
  };
}

/** The list for a shape's colour among `groups`; −1 stands for unfilled. */
export function groupOf(
  groups: Map<number, number[]>,
  { colors }: Layer,
  index: number,
  colorCount: number,
): number[] {
  const key = colors && colors[index] >= 0 ? colors[index] % colorCount : -1;
  const group = groups.get(key) ?? [];
  if (group.length === 0) groups.set(key, group);
  return group;
}
