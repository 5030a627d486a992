import { escapeMarkup } from "../escape";
import type { Size } from "./camera";
import { fontFamily, hatchSpacing, type Mark, type Pen, type Writing } from "./marks";

function short(value: number): number {
  return Math.round(value * 10) / 10;
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === undefined ? "" : ` ${name}="${escapeMarkup(String(value))}"`,
    )
    .join("");
}

/** Named by its colour, so that pictures in one page may share the name. */
function hatchId(color: string): string {
  return `hatch-${color.replace(/\W/g, "")}`;
}

function hatchPattern(color: string): string {
  const side = hatchSpacing / Math.SQRT2;
  const frame = attributes({ id: hatchId(color), width: side.toFixed(2), height: side.toFixed(2) });
  return `<pattern${frame} patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M1 0V9" stroke="${color}" stroke-width="1.2"/></pattern>`;
}

function path(pen: Pen, pieces: readonly string[], each: boolean): string {
  if (pieces.length === 0) return "";
  const opacity = pen.opacity?.toFixed(2);
  const look = attributes({
    fill: pen.hatch ? `url(#${hatchId(pen.hatch)})` : pen.fill,
    stroke: pen.stroke,
    "stroke-width": pen.width?.toFixed(1),
    "stroke-dasharray": pen.dash?.join(" "),
    [pen.fill ? "fill-opacity" : "stroke-opacity"]: opacity,
  });
  // One path would not darken where its own lines cross, nor hide one disc behind another.
  const paths = each ? pieces : [pieces.join("")];
  return `<g${look}>${paths.map((data) => `<path d="${data}"/>`).join("")}</g>\n`;
}

function text({ text, x, y, size, color, halo, bold, align }: Writing): string {
  const place = attributes({ x: short(x), y: short(y + 0.35 * size), "font-size": size });
  const look = attributes({
    fill: color,
    stroke: halo,
    "font-weight": bold ? 600 : undefined,
    "text-anchor": align,
  });
  return `<text${place}${look}>${escapeMarkup(text)}</text>`;
}

function element(mark: Mark): string {
  if (mark.kind === "thinned") return "";
  if (mark.kind === "texts") {
    const look = `text-anchor="middle" font-family="${fontFamily}" stroke-width="3" paint-order="stroke"`;
    return `<g ${look}>${mark.texts.map(text).join("")}</g>\n`;
  }
  const { pen, at } = mark;
  const pieces: string[] = [];
  for (let index = 0; index < at.length; index += mark.kind === "discs" ? 2 : 4) {
    const [x, y, third, fourth] = at.slice(index, index + 4).map(short);
    if (mark.kind === "discs") {
      const r = short(mark.radius);
      pieces.push(`M${short(x - r)} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0z`);
    } else if (mark.kind === "lines") pieces.push(`M${x} ${y} ${third} ${fourth}`);
    else pieces.push(`M${x} ${y}h${third}v${fourth}h${-third}z`);
  }
  const faint = mark.kind === "lines" && (pen.opacity ?? 1) < 0.5;
  return path(pen, pieces, faint || (mark.kind === "discs" && !!pen.fill && !!pen.stroke));
}

export function marksSvg(marks: Iterable<Mark>, { width, height }: Size, title: string): string {
  const all = [...marks];
  const frame = attributes({ width, height, viewBox: `0 0 ${width} ${height}`, role: "img" });
  const hatches = new Set(
    all.flatMap((mark) => (mark.kind === "boxes" ? (mark.pen.hatch ?? []) : [])),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg"${frame} fill="none" stroke-linecap="round" stroke-linejoin="round">\n`,
    `<title>${escapeMarkup(title)}</title>\n`,
    ...Array.from(hatches, hatchPattern),
    ...all.map(element),
    "</svg>\n",
  ].join("");
}
