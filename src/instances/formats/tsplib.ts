import { t } from "@vscode/l10n";
import { UserError } from "../../model/user-error";
import { excerpt } from "../../problems/rows";
import { checkDistanceCount, checkMatrixSize, checkSymmetric } from "../../problems/tsp/input";
import type { TspInstance } from "../../problems/tsp/instance";
import type { Reading } from "./reading";
import { degrees, distanceTypes, matrixFormats, type Place } from "./tsplib-distances";
import { placeNodes, splitTsplib, type Setting, type TsplibParts } from "./tsplib-parts";

export const tsplibMark =
  /^[ \t"]*(DIMENSION[ \t",;]*[:=]|EDGE_WEIGHT_|NODE_COORD_SECTION|TOUR_SECTION)/im;

function required<Part>(parts: ReadonlyMap<string, Part>, key: string, line: number): Part {
  const part = parts.get(key);
  if (part === undefined) throw new UserError(t("The file has no {key}.", { key }), { line });
  return part;
}

function unknownSetting({ value, line }: Setting, known: readonly string[]): UserError {
  const holes = { value: excerpt(value), known: known.join(", ") };
  return new UserError(t('AlgoLab does not read "{value}". It reads {known}.', holes), { line });
}

function explicitMatrix(
  { settings, distances, lastLine }: TsplibParts,
  size: number,
): Float64Array {
  const format = required(settings, "EDGE_WEIGHT_FORMAT", lastLine);
  const spanOf = matrixFormats.get(format.value);
  if (!spanOf) throw unknownSetting(format, [...matrixFormats.keys()]);
  const spans = Array.from({ length: size }, (_, row) => spanOf(row, size));
  const needed = spans.reduce((sum, [from, to]) => sum + to - from, 0);
  checkDistanceCount(distances.length, needed, lastLine);
  if (format.value === "FULL_MATRIX") return checkSymmetric(distances.copy(), size, 1);
  const matrix = new Float64Array(size * size);
  const diagonal = new Set<number>();
  let next = 0;
  spans.forEach(([from, to], row) => {
    for (let column = from; column < to; column++) {
      matrix[row * size + column] = matrix[column * size + row] = distances.values[next++];
    }
    diagonal.add(matrix[row * size + row]);
    matrix[row * size + row] = 0;
  });
  // A diagonal holds 0 or one huge number. The other triangle would put real distances there.
  diagonal.delete(0);
  if (diagonal.size > 1) {
    const [first, second] = diagonal;
    const reason = t(
      "Read as {format}, cities are {first} and {second} away from themselves. The matrix has another layout.",
      { format: format.value, first, second },
    );
    throw new UserError(reason, { line: format.line });
  }
  return matrix;
}

function computedMatrix(places: Place[], distance: (a: Place, b: Place) => number): Float64Array {
  const size = places.length;
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      matrix[i * size + j] = matrix[j * size + i] = distance(places[i], places[j]);
    }
  }
  return matrix;
}

function tsplibInstance(parts: TsplibParts): TspInstance {
  const { settings, nodes, lastLine } = parts;
  const dimension = required(settings, "DIMENSION", lastLine);
  const type = required(settings, "EDGE_WEIGHT_TYPE", lastLine);
  const size = Number(dimension.value);
  const base = { problem: "tsp", size, metric: "matrix" } as const;
  if (type.value === "EXPLICIT") {
    const matrix = explicitMatrix(parts, size);
    const drawn = nodes.get("DISPLAY_DATA_SECTION") ?? nodes.get("NODE_COORD_SECTION");
    const [x, y] = drawn ? placeNodes(drawn, dimension) : [0, 1].map(() => new Float64Array(size));
    return { ...base, x, y, matrix };
  }
  const plane = ["EUC_2D", "CEIL_2D"];
  const distance = distanceTypes.get(type.value);
  if (!distance && !plane.includes(type.value)) {
    throw unknownSetting(type, [...plane, ...distanceTypes.keys(), "EXPLICIT"]);
  }
  if (distance) checkMatrixSize(size, dimension.line);
  const section = required(nodes, "NODE_COORD_SECTION", lastLine);
  const [x, y, z] = placeNodes(section, dimension);
  if (section.dimensions !== (type.value.endsWith("3D") ? 3 : 2)) {
    const holes = { type: type.value, count: section.dimensions };
    const reason = t("{type} does not suit cities with {count} coordinates.", holes);
    throw new UserError(reason, { line: type.line });
  }
  if (!distance) {
    return { ...base, metric: type.value === "EUC_2D" ? "round" : "ceil", x, y, matrix: null };
  }
  const places = Array.from(x, (_, city): Place => [x[city], y[city], z[city]]);
  const matrix = computedMatrix(places, distance);
  if (type.value !== "GEO") return { ...base, x, y, matrix };
  // The file gives the latitude first, and a map has it upwards.
  const onMap = (value: number): number => Math.round(1000 * degrees(value)) / 1000 + 0;
  return { ...base, x: y.map(onMap), y: x.map(onMap), matrix };
}

export function readTsplib(text: string): Reading {
  return { instance: tsplibInstance(splitTsplib(text)), notes: [] };
}
