import { fontFamily, hatchSpacing } from "../../src/model/painting/marks";
import type { Mark, Pen, Stage, Writing } from "../../src/model/painting/marks";

type Context = CanvasRenderingContext2D;

/** Sizes and clears a canvas for a stage. It draws on the processor, so that its time shows. */
export function prepare(
  canvas: HTMLCanvasElement,
  { width, height, resolution }: Pick<Stage, "width" | "height" | "resolution">,
): Context {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser has no 2D canvas.");
  const [columns, rows] = [Math.round(width * resolution), Math.round(height * resolution)];
  if (canvas.width !== columns || canvas.height !== rows)
    [canvas.width, canvas.height] = [columns, rows];
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  context.setTransform(resolution, 0, 0, resolution, 0, 0);
  context.clearRect(0, 0, width, height);
  return context;
}

function hatching(context: Context, color: string): CanvasPattern | null {
  const side = Math.round(hatchSpacing * context.getTransform().a);
  const tile = new OffscreenCanvas(side, side);
  const pen = tile.getContext("2d", { willReadFrequently: true });
  if (!pen) return null;
  pen.strokeStyle = color;
  pen.lineWidth = side / 6;
  for (const shift of [0, side, 2 * side]) {
    pen.moveTo(shift - 2 * side, 2 * side);
    pen.lineTo(shift + side, -side);
  }
  pen.stroke();
  const pattern = context.createPattern(tile, "repeat");
  pattern?.setTransform(context.getTransform().inverse());
  return pattern;
}

function takeUp(context: Context, pen: Pen): void {
  context.globalAlpha = pen.opacity ?? 1;
  context.fillStyle = (pen.hatch ? hatching(context, pen.hatch) : pen.fill) ?? "transparent";
  context.strokeStyle = pen.stroke ?? "transparent";
  context.lineWidth = pen.width ?? 1;
  context.lineCap = context.lineWidth > 1 ? "round" : "butt";
  context.lineJoin = "round";
  context.setLineDash([...(pen.dash ?? [])]);
}

function write(context: Context, texts: readonly Writing[]): void {
  takeUp(context, { width: 3 });
  for (const { text, x, y, size, color, halo, bold, align } of texts) {
    context.textAlign = align ?? "center";
    context.font = `${bold ? 600 : 400} ${size}px ${fontFamily}`;
    if (halo) {
      context.strokeStyle = halo;
      context.strokeText(text, x, y + 0.35 * size);
    }
    context.fillStyle = color;
    context.fillText(text, x, y + 0.35 * size);
  }
}

function drawDiscs(context: Context, pen: Pen, at: readonly number[], radius: number): void {
  for (let index = 0; index < at.length; index += 2) {
    if (radius < 1.2 && pen.fill) {
      // Too small to look round, and a square is several times quicker.
      context.fillRect(at[index] - radius, at[index + 1] - radius, 2 * radius, 2 * radius);
      continue;
    }
    context.beginPath();
    context.arc(at[index], at[index + 1], radius, 0, 2 * Math.PI);
    if (pen.fill) context.fill();
    if (pen.stroke) context.stroke();
  }
}

/** Shapes are drawn one by one: a path that holds thousands costs far more than its parts. */
export function drawMark(context: Context, mark: Mark): void {
  if (mark.kind === "thinned") return;
  if (mark.kind === "texts") {
    write(context, mark.texts);
    return;
  }
  const { pen, at } = mark;
  if (at.length === 0) return;
  takeUp(context, pen);
  if (mark.kind === "discs") {
    drawDiscs(context, pen, at, mark.radius);
    return;
  }
  for (let index = 0; index < at.length; index += 4) {
    if (mark.kind === "lines") {
      context.beginPath();
      context.moveTo(at[index], at[index + 1]);
      context.lineTo(at[index + 2], at[index + 3]);
      context.stroke();
      continue;
    }
    if (pen.fill ?? pen.hatch)
      context.fillRect(at[index], at[index + 1], at[index + 2], at[index + 3]);
    if (pen.stroke) context.strokeRect(at[index], at[index + 1], at[index + 2], at[index + 3]);
  }
}
