import { readInstanceBytes } from "../../../src/instances/read";
import { problemNamed } from "../../../src/problems/registry";

/** In these texts a `|` is a line break. */
export const lines = (text) => text.replaceAll("|", "\n");

export function read(content, { problem, layout } = {}) {
  const bytes = typeof content === "string" ? Buffer.from(lines(content)) : content;
  return readInstanceBytes("f.txt", bytes, { problem: problem && problemNamed(problem), layout });
}

export const items = "3 10|4 5|6 2|4 5";
export const cities = "3 real|0 0|1.5 -2|1300 4";
export const graph = "4 3|0 1|1 2|2 3";
export const tsplib = (type, body, size = 3) =>
  `NAME: t|TYPE: TSP|DIMENSION: ${size}|EDGE_WEIGHT_TYPE: ${type}|${body}|EOF`;
export const coordinates = (type, rows) => tsplib(type, `NODE_COORD_SECTION|${rows}`);
export const explicit = (format, weights) =>
  tsplib("EXPLICIT", `EDGE_WEIGHT_FORMAT: ${format}|EDGE_WEIGHT_SECTION|${weights}`, 4);
